#include "stableridge/network/listing.hpp"

#include <utility>

#include "stableridge/base/parallel.hpp"
#include "stableridge/base/statistics.hpp"

namespace stableridge::core {
namespace {

Strands longest_first(const Space& space, Strands curves) {
  Vector shortness(curves.size());
  parallel_for(length(curves), 64, [&](Index c) { shortness[c] = -Arc(space, curves[c]).total(); });
  Strands sorted;
  for (const Index c : ascending_order(shortness)) sorted.push_back(std::move(curves[c]));
  return sorted;
}

}  // namespace

double median_along(const Strand& curve, Index first, Index last, double Station::* member) {
  Vector values;
  values.reserve(last - first + 1);
  for (Index i = first; i <= std::min(last, first + curve.size() - 1); ++i) {
    if (const double value = curve[i < curve.size() ? i : i - curve.size()].*member; !std::isnan(value))
      values.push_back(value);
  }
  return values.empty() ? kNaN : median(std::move(values));
}

Listing listing_of(const Space& space, Strands curves) {
  curves = longest_first(space, std::move(curves));
  Listing out;
  out.measures.rows = length(curves);
  std::vector<Index> firsts;
  for (const Strand& curve : curves)
    firsts.push_back(std::exchange(out.columns.rows, out.columns.rows + curve.size()));
  Vector& significance = out.measures.add("significance");
  Vector& width = out.measures.add("width");
  Vector& contrast = out.measures.add("contrast");
  Vector& mass = out.measures.add("mass");
  Vector& label = out.measures.add("label", {}, Column::Kind::kCount);
  Vector& points = out.columns.add("points", {space.ndim()});
  Vector& bridged = out.columns.add("bridged", {}, Column::Kind::kFlag);
  std::vector<double*> columns;
  columns.reserve(kPointMeasures.size());
  for (const auto& [name, member] : kPointMeasures) columns.push_back(out.columns.add(name).data());
  out.curves.resize(curves.size());
  parallel_for(length(curves), 64, [&](Index c) {
    const Strand& curve = curves[c];
    const Arc arc(space, curve);
    out.curves[c] = {curve.size(), arc.total(), curve.closed, curve.ends};
    significance[c] = -kInfinity;
    label[c] = curve[0].label;
    width[c] = median_along(curve, 0, curve.size() - 1, &Station::width);
    contrast[c] = median_along(curve, 0, curve.size() - 1, &Station::contrast);
    for (Index i = 0, row = firsts[c]; i < curve.size(); ++i, ++row) {
      std::copy_n(curve[i].x.data(), space.ndim(), &points[row * space.ndim()]);
      bridged[row] = curve[i].bridged ? 1 : 0;
      for (Index k = 0; k < length(columns); ++k) columns[k][row] = curve[i].*kPointMeasures[k].second;
      significance[c] = std::max(significance[c], curve[i].significance);
      mass[c] += curve[i].line_mass * arc.share(i);
    }
  });
  out.stops = stops_of(curves);
  return out;
}

void Listing::append(const Listing& other) {
  for (const auto table : {&Listing::columns, &Listing::measures}) {
    (this->*table).rows += (other.*table).rows;
    for (auto& [name, column] : (this->*table).named)
      std::ranges::copy((other.*table)[name], std::back_inserter(column.values));
  }
  for (const std::vector<Stop>& some : other.stops) {
    for (Stop& stop : stops.emplace_back(some)) stop.strand += length(curves);
  }
  curves.insert(curves.end(), other.curves.begin(), other.curves.end());
}

void Listing::sort() {
  Vector shortness;
  std::vector<Index> firsts{0};
  for (const Outline& curve : curves) {
    shortness.push_back(-curve.length);
    firsts.push_back(firsts.back() + curve.size);
  }
  const std::vector<Index> order = ascending_order(shortness);
  // One column at a time, which takes little memory.
  for (Columns* table : {&columns, &measures}) {
    for (auto& [name, column] : table->named) {
      const Index width = column.shape.empty() ? 1 : column.shape[0];
      Vector sorted;
      sorted.reserve(column.values.size());
      for (const Index c : order) {
        const auto [first, count] =
            table == &columns ? std::pair(firsts[c], curves[c].size) : std::pair(c, Index{1});
        core::append(sorted, &column.values[first * width], count * width);
      }
      column.values = std::move(sorted);
    }
  }
  std::vector<Index> numbers(order.size());
  const std::vector<Outline> before = curves;
  for (Index c = 0; c < length(order); ++c) {
    curves[c] = before[order[c]];
    numbers[order[c]] = c;
  }
  for (std::vector<Stop>& some : stops) {
    for (Stop& stop : some) stop.strand = numbers[stop.strand];
  }
}

Strands strands_of(const Listing& listing) {
  const Column& points = listing.columns.named.at("points");
  const Rows rows = rows_of(points.values, points.shape[0]);
  const Vector& bridged = listing.columns["bridged"];
  std::vector<const double*> columns;
  columns.reserve(kPointMeasures.size());
  for (const auto& [name, member] : kPointMeasures) columns.push_back(listing.columns[name].data());
  Strands curves;
  for (Index row = 0; const Listing::Outline& outline : listing.curves) {
    const double significance = listing.measures["significance"][curves.size()];
    const auto label = static_cast<std::int32_t>(listing.measures["label"][curves.size()]);
    curves.push_back({std::vector<Station>(outline.size), outline.closed, outline.ends});
    for (Station& station : curves.back().stations) {
      station.x = Point(rows[row], rows.ndim);
      station.bridged = bridged[row] != 0;
      station.significance = significance;
      station.label = label;
      for (Index k = 0; k < length(columns); ++k) station.*kPointMeasures[k].second = columns[k][row];
      ++row;
    }
  }
  for (Index j = 0; j < length(listing.stops); ++j) {
    for (const auto& [c, i] : listing.stops[j]) curves[c][i].junction = j;
  }
  return curves;
}

}  // namespace stableridge::core

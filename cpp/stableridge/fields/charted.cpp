#include "stableridge/fields/charted.hpp"

namespace stableridge::core {
namespace {

class ChartedProbe final : public Probe {
 public:
  ChartedProbe(const Chart& chart, std::unique_ptr<Probe> flat) : chart_(chart), flat_(std::move(flat)) {}

  bool evaluate(const double* x, Index order) override { return by(&Probe::evaluate, x, order); }
  bool evaluate_exactly(const double* x, Index order) override {
    return by(&Probe::evaluate_exactly, x, order);
  }
  bool evaluate_roughly(const double* x, Index order) override {
    return by(&Probe::evaluate_roughly, x, order);
  }

  // A field puts off its third derivatives only beyond three dimensions, where no chart's frame turns.
  Index order_for_contraction() const override { return flat_->order_for_contraction(); }
  void contract_third(const double* directions, Index count, double* out) override {
    jet.order >= 3 ? Probe::contract_third(directions, count, out)
                   : flat_->contract_third(directions, count, out);
  }

 private:
  bool by(bool (Probe::*method)(const double*, Index), const double* x, Index order) {
    Coordinates place;
    chart_.embed(x, place.data());
    if (!((*flat_).*method)(place.data(), order)) return false;
    jet = flat_->jet;
    for (Index j = 1; j <= order; ++j) chart_.to_frame(x, j, jet.tensors[j].data());
    (jet.is_log ? jet.value() : jet.log_factor) += chart_.log_stretch();
    return true;
  }

  const Chart& chart_;
  std::unique_ptr<Probe> flat_;
};

}  // namespace

std::unique_ptr<Probe> Charted::probe(bool log) const {
  return std::make_unique<ChartedProbe>(chart_, flat_.probe(log));
}

}  // namespace stableridge::core

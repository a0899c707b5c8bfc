#include "stableridge/sources/sample_ladder.hpp"

#include <map>
#include <numbers>

#include "stableridge/base/messages.hpp"
#include "stableridge/fields/kde.hpp"
#include "stableridge/fields/spline.hpp"
#include "stableridge/samples/cells.hpp"
#include "stableridge/sources/places.hpp"
#include "stableridge/sources/sample_grid.hpp"
#include "stableridge/sources/sample_level.hpp"

namespace stableridge::core {
namespace {

/// The coarsest bandwidth, over the samples' radius. A wider filament would not be three times as long.
constexpr double kCoarsest = 0.35;
/// In a box, the far flanks must not meet round the back.
constexpr double kBoxShare = 0.1;
/// Under this share of the step of rounded coordinates, ridges would follow the grid.
constexpr double kOverRounding = 0.8;
/// The ladder goes down while this many starts have at most this noise, which is that of some five samples.
/// One that has a multiple of those samples counts for as many.
constexpr double kLeastDense = 8;
constexpr double kDenseNoise = 0.3;
/// A start has at most the noise of two or three.
constexpr double kStartNoise = 0.45;
/// A level with few starts can afford to allow more, and needs to if a high `false_alarms` is to find
/// anything.
constexpr Index kFewStarts = 3000;
constexpr double kThorough = 1.25;
/// Beyond this many starts, it goes on only to resolve a filament, and then to this share of the radius.
constexpr Index kMostStarts = 1 << 16;
constexpr double kFinest = 0x1p-13;
constexpr Index kMostLevels = 48;
/// A grid pays with up to this many nodes a sample, and has at most 32 MiB. In a plane a lattice is nearly as
/// quick, so there it passes 4 MiB only where it spares passes over many samples.
constexpr double kNodesASample = 24;
constexpr double kUsualPlaneNodes = 1 << 19;
constexpr double kPlaneShare = 4;
constexpr double kMostNodes = 1 << 22;
/// Starts are every second node, or a sample from each cell of the same size.
constexpr Index kStride = 2;
/// Beyond three dimensions they are some of the samples: as many as this many terms of a sum allow.
constexpr double kStartTerms = 2e7;
constexpr double kLeastStarts = 256;
constexpr double kMostScatteredStarts = 2048;
/// Beyond this many dimensions a start's eigenvectors are dear, and only one in kSamplesAStart is one.
constexpr Index kDearDimensions = 32;
constexpr Index kLeastDearStarts = 64;
constexpr Index kShifts = 3;

/// The noise is measured at about so many of a level's starts.
constexpr Index kRipples = 1 << 14;
/// The ends and forks of lines ripple too, so samples count as independent until they are clearly not. Merged
/// ones are known to have been clumped, and get less benefit. In a solid, far more starts share a ripple.
constexpr Dispersion::Leeway kPlaneLeeway{2, 2.3, 40};
constexpr Dispersion::Leeway kSolidLeeway{2, 14, 40};
constexpr Dispersion::Leeway kMergedPlaneLeeway{2, 0.4, 25};
/// Beyond a solid, ripples are counted by the room that they take, so a few piles of samples are no noise.
constexpr Dispersion::Leeway kCountedLeeway{1, 0, 4};
/// Merged in a solid, or on a ladder of under so many levels, which discounts a chance row less.
constexpr Dispersion::Leeway kStrictLeeway{1.1, 0.4, 25};
constexpr Index kFewLevels = 5;
/// Samples are merged if this share of the clear crests are lumpy, beyond the number that a line's ends give.
constexpr double kLumpyShare = 0.33;
constexpr double kEndLumps = 25;
constexpr double kEndLumpsALevel = 5;
/// Their ladder goes down to this share of their grain. They are the starts themselves, unless there are over
/// so many for each of the usual starts.
constexpr double kOverGrain = 0.75;
/// With given bandwidths, their grain is at least this share of the finest.
constexpr double kGivenGrain = 0.5;
constexpr Index kSamplesAStart = 10;

/// See NoiseLaw::lift: for all samples, in a solid, for uneven weights, and for the root of the number of
/// directions across.
constexpr double kSampleLift = 0.1;
constexpr double kSolidLift = 0.25;
constexpr double kWeightLift = 0.3;
constexpr double kHighLift = 0.4;
/// In very many dimensions a kernel holds too few samples to bend every way. Lifted further, the way to any
/// lone sample would pass the drift.
constexpr double kMostLift = 1.1;
/// Few samples under a kernel give a longer tail. The rate is divided by 1 plus this over their number.
constexpr double kSparseTail = 7.5;
/// A slender filament has this many starts in a bandwidth of length, and noise this length of runs for a
/// start.
constexpr double kStartsALength = 6;
constexpr double kNullLength = 0.015;
/// These and the lifts are fitted to simulations (benchmarks/false_alarms.py). Data in more than three
/// dimensions often lie near a surface, so they get the plane's rate.
constexpr double kSampleShare = 0.32;
constexpr double kMergedShare = 0.9;
constexpr double kSampleSolidRate = 0.67;
constexpr double kSamplePlaneRate = 0.72;

NoiseLaw law_of(Index ndim, const Places& places) {
  NoiseLaw law{ndim == 3 ? kSampleSolidRate : kSamplePlaneRate};
  law.share = places.grain > 0 ? kMergedShare : kSampleShare;
  const double weight_lift = places.grain > 0 && ndim == 2 ? 0 : kWeightLift;
  law.lift = kSampleLift +
             (ndim > 3 ? std::min(kMostLift, kHighLift * (std::sqrt(static_cast<double>(ndim - 1)) - 1))
                       : (ndim == 3 ? kSolidLift : 0.0) +
                             (places.squares ? weight_lift * static_cast<double>(ndim - 1) : 0.0));
  return law;
}

/// Beyond three dimensions samples lie far from their ridge. A few steps of mean shift bring them near it. A
/// sample that is alone under its kernel would stay where it is, so it takes a step on the `wider` one.
void shift_to_means(const SampleLevel& level, const Field& field, const Field& wider, Vector& places) {
  const Index d = field.ndim();
  parallel(length(places) / d, 4, [&](Chunks& chunks) {
    const auto probe = field.probe(true);
    const auto wide = wider.probe(true);
    const auto gauge = level.sample_gauge();
    for (Range range; chunks.next(range);) {
      for (Index i = range.begin; i < range.end; ++i) {
        double* x = &places[i * d];
        if (gauge->relative_noise(x) > kStartNoise && wide->evaluate_roughly(x, 1))
          field.space().move(x, wider.scale(), wide->jet.gradient().data(), x);
        for (Index step = 0; step < kShifts && probe->evaluate_roughly(x, 1); ++step)
          field.space().move(x, field.scale(), probe->jet.gradient().data(), x);
      }
    }
  });
}

class SampleLadder final : public Ladder {
 public:
  SampleLadder(const SampleStore& store, const Sums& sums, Places places, Vector given)
      : store_(store),
        sums_(sums),
        kernel_(*sums.estimator().kernel),
        places_(std::move(places)),
        flat_(places_.samples->space()),
        law_(law_of(store.ndim(), places_)),
        automatic_(given.empty()),
        rungs_(std::move(given)) {
    std::sort(rungs_.begin(), rungs_.end(), std::greater());
    rungs_.erase(std::unique(rungs_.begin(), rungs_.end()), rungs_.end());
    const double shortest = *std::min_element(flat_.periods().begin(), flat_.periods().end());
    require(automatic_ || rungs_[0] <= shortest / 2, "bandwidths reach " + shown(automatic_ ? 0 : rungs_[0]) +
                                                         ", over the limit of half the shortest boxsize, " +
                                                         shown(shortest / 2));
    double h = std::min(kCoarsest * places_.bulk.radius(), kBoxShare * shortest);
    while (automatic_ && length(rungs_) < kMostLevels &&
           h > std::max(kOverRounding * places_.rounding, 1e-300)) {
      rungs_.push_back(h);
      h /= std::numbers::sqrt2;
    }
    // The samples may span only a few steps of their rounding.
    if (rungs_.empty())
      rungs_.push_back(std::min(std::max(kOverRounding * places_.rounding, 1e-300), shortest / 2));
    if (flat_.ndim() > 3) return;
    pyramid_ = pyramid_of(*places_.samples);
    if (places_.squares) squares_ = pyramid_of(*places_.squares);
  }

  SearchedLevels next(const Outlook& outlook) override {
    // A few at a time, so that threads have work and the outlook is fresh.
    constexpr Index kAtOnce = 3;
    SearchedLevels levels;
    if (automatic_ && starts_ > 0 && kStartsALength * outlook.slender > static_cast<double>(starts_))
      return levels;
    for (bool unresolved = outlook.unresolved;
         done_ < length(rungs_) && (length(levels) < kAtOnce || starts_ < kFewStarts / 10);
         ++done_, unresolved = false) {
      const bool worthwhile =
          starts_ < kMostStarts || (unresolved && rungs_[done_] > kFinest * places_.bulk.radius());
      if (automatic_ && done_ > 0 && (dense_ < kLeastDense || !worthwhile)) break;
      levels.push_back(levels_.emplace_back(searched_level(rungs_[done_])));
    }
    return levels;
  }

  bool lumpy() const override {
    return lumpy_ > kLumpyShare * clear_ + std::min(kEndLumps, kEndLumpsALevel * static_cast<double>(done_));
  }

  std::unique_ptr<Ladder> merged() const override {
    std::optional<Places> places = places_.merged(automatic_ ? 0 : kGivenGrain * rungs_.back());
    if (!places) return nullptr;
    Vector rungs = rungs_;
    while (automatic_ && length(rungs) > 1 && rungs.back() < kOverGrain * places->grain) rungs.pop_back();
    return std::make_unique<SampleLadder>(store_, sums_, *std::move(places), std::move(rungs));
  }

  // At a few given bandwidths, one chance row of clumps would outweigh the rest. In many dimensions the
  // coarsest level does.
  bool comparable() const override { return automatic_ && store_.ndim() <= 3; }

  SearchedLevels first(Index count) override {
    for (; done_ < count; ++done_) levels_.push_back(level_at(rungs_[done_], 0));
    return levels_;
  }

 private:
  using Pyramid = std::vector<std::shared_ptr<const Spline>>;

  std::shared_ptr<SampleLevel> level_at(double h, Index evaluations) {
    const SampleLevel::Counts counts{field_of(places_.samples, pyramid_, h, evaluations),
                                     log_unit(*places_.samples, h)};
    const auto level = std::make_shared<SampleLevel>(sums_, counts, variance_of(h, evaluations));
    level->line_mass =
        std::ldexp(1 / (std::sqrt(2 * std::numbers::pi) * h), static_cast<int>(store_.weight_exponent()));
    return level;
  }

  std::shared_ptr<const SearchedLevel> searched_level(double h) {
    Vector starts = done_ < length(pyramid_) ? node_starts(*pyramid_[done_]) : sample_starts(h);
    const auto level = level_at(h, 3 * length(starts) / store_.ndim());
    level->law = law_;
    level->law.most_length = kNullLength * static_cast<double>(rows_of(starts, store_.ndim()).count);
    if (store_.ndim() > 3) {
      shift_to_means(*level, *level->field(), wider_ ? *wider_ : *level->field(), starts);
      wider_ = level->field();
    }
    choose_starts(rows_of(starts, store_.ndim()), *level);
    return level;
  }

  double log_unit(const SampleStore& samples, double h) const {
    return kernel_.log_peak(store_.ndim(), h) - std::log(samples.census().total_weight);
  }

  Pyramid pyramid_of(const SampleStore& samples) const {
    const Sketch& sketch = store_.sketch();
    // A power of two, so that the sketch's own scatter seldom has a say.
    const double places =
        std::exp2(std::round(std::log2(static_cast<double>(sketch.size()) * sketch.stands_for())));
    const double most = std::min(
        flat_.ndim() == 2 ? std::clamp(kPlaneShare * places, kUsualPlaneNodes, kMostNodes) : kMostNodes,
        std::max(kNodesASample * places, 0x1p17));
    Index count = 0;
    while (count < length(rungs_) && nodes_for(flat_, places_.bulk, rungs_[count]) <= most) ++count;
    Pyramid pyramid(count);
    if (count > 0) pyramid.back() = binned_spline(samples, places_.bulk, rungs_[count - 1]);
    for (Index k = count - 2; k >= 0; --k) {
      const Spline& finer = *pyramid[k + 1];
      pyramid[k] = std::make_shared<Spline>(finer.grid().smoothed(rungs_[k]), samples.shared_space(),
                                            rungs_[k], finer.log_factor());
    }
    return pyramid;
  }

  SharedField field_of(const SampleStore::Shared& samples, const Pyramid& pyramid, double h,
                       Index evaluations) {
    return kernel_.restricted(
        done_ < length(pyramid)
            ? pyramid[done_]
            : rough_.try_emplace(samples.get(), samples).first->second.at(h, evaluations, origin_at(h)));
  }

  /// The noise of log f is √(Σ w²K²)/Σ wK. Where the density is even, Σ w²K² is 2^(−d/2)·Σ w²K.
  SampleLevel::Variance variance_of(double bandwidth, Index evaluations) {
    const bool even = store_.ndim() <= 3;
    const double h = even ? bandwidth : bandwidth / std::numbers::sqrt2;
    if (!even && !places_.squares && places_.rounding == 0) places_.squares = squared(*places_.samples);
    const double overlap = even ? std::exp2(-static_cast<double>(store_.ndim()) / 2) : 1.0;
    const SampleStore::Shared& squares = places_.squares || even ? places_.squares : places_.samples;
    const double factor = places_.squares ? overlap : overlap * places_.unit;
    if (!squares) return {{}, factor, {}};
    return {{field_of(squares, squares_, h, evaluations), log_unit(*squares, h)}, factor, {}};
  }

  Vector node_starts(const Spline& spline) const {
    const NodeGrid& grid = spline.grid();
    const Space& space = store_.space();
    const Index d = grid.ndim;
    // Far under what the lightest sample gives, a node is in empty space.
    const double least = 0.3 * places_.samples->census().least_weight *
                         std::exp(gaussian_log_peak(d, spline.scale()) -
                                  std::log(places_.samples->census().total_weight) - spline.log_factor());
    Vector starts;
    Cell last{};
    for (Index a = 0; a < 3; ++a) last[a] = (grid.axes[a].count - 1) / kStride;
    for_cells({}, last, [&](const Cell& cell) {
      if (grid.values[grid.at({kStride * cell[0], kStride * cell[1], kStride * cell[2]})] < least) return;
      std::array<double, 3> node{};
      std::array<double, 3> point{};
      std::array<double, 3> back{};
      for (Index a = 0; a < d; ++a) node[a] = grid.axes[3 - d + a].place(kStride * cell[3 - d + a]);
      space.lift(node.data(), point.data());
      space.embed(point.data(), back.data());
      if (flat_.distance(node.data(), back.data()) < GridAxis::kStep * spline.scale())
        append(starts, point.data(), space.ndim());
    });
    return starts;
  }

  /// Cells that are counted from here move with the samples, and none of those lies on a face.
  Vector origin_at(double h) const {
    Vector origin(flat_.ndim());
    for (Index a = 0; a < flat_.ndim(); ++a) origin[a] = places_.bulk.low(a) - 0.37 * h;
    return origin;
  }

  Vector sample_starts(double h) const {
    const Index d = store_.ndim();
    if (d > 3) {
      const Rows sketched = store_.sketch().rows();
      const double terms = static_cast<double>(sketched.count * d) * store_.sketch().stands_for();
      Index count = floor_index(std::clamp(kStartTerms / terms, kLeastStarts, kMostScatteredStarts));
      if (d > kDearDimensions)
        count = std::min(count, std::max(kLeastDearStarts, sketched.count / kSamplesAStart));
      return chosen_rows(sketched, spaced_rows(sketched.count, count));
    }
    CellSamples cells(flat_.ndim(), kStride * GridAxis::kStep * h, origin_at(h));
    places_.samples->feed(cells);
    return lifted(rows_of(cells.sorted(), flat_.ndim()));
  }

  Vector lifted(Rows places) const {
    const Index d = store_.ndim();
    Vector points(places.count * d);
    parallel_for(places.count, 4096, [&](Index i) { store_.space().lift(places[i], &points[i * d]); });
    return points;
  }

  /// Measures the level's noise, and keeps the starts at which there are samples enough for a seed.
  void choose_starts(Rows starts, SampleLevel& level) {
    const double allowed = starts.count < kFewStarts ? kThorough : 1.0;
    // In many dimensions a sample off the ridge is nearly alone.
    const double most = starts.ndim > 3 ? 0.95 : allowed * kStartNoise;
    const std::vector<Sighting> seen =
        level.sightings(starts, most, merged_ ? 1 : 1 + starts.count / kRipples);
    dense_ = 0;
    starts_ = 0;
    for (const Sighting& one : seen) {
      dense_ += one.noise <= allowed * kDenseNoise ? square(allowed * kDenseNoise / one.noise) : 0.0;
      starts_ += one.noise < most ? 1 : 0;
      clear_ += one.clear ? 1 : 0;
      lumpy_ += one.lumpy ? 1 : 0;
    }
    const Dispersion::Leeway strict =
        starts.ndim == 2 && length(rungs_) >= kFewLevels ? kMergedPlaneLeeway : kStrictLeeway;
    level.measure_noise(starts, seen,
                        starts.ndim > 3    ? kCountedLeeway
                        : merged_          ? strict
                        : starts.ndim == 3 ? kSolidLeeway
                                           : kPlaneLeeway);
    level.law.rate /= 1 + kSparseTail * level.keep_starts(starts, seen, most);
    if (!merged_ || starts.ndim > 3 || places_.samples->census().rows > kSamplesAStart * starts.count) return;
    // Among clumps it matters where a track begins. The samples themselves do not depend on any lattice.
    places_.samples->load([&](const Samples& all) {
      const Vector own = lifted(all.points);
      level.keep_starts(rows_of(own, starts.ndim), level.sightings(rows_of(own, starts.ndim), most, 0), most);
    });
  }

  const SampleStore& store_;
  const Sums& sums_;
  const Kernel& kernel_;
  Places places_;
  const Space& flat_;
  NoiseLaw law_;
  bool automatic_;
  bool merged_ = places_.grain > 0;
  SearchedLevels levels_;
  /// Over all the levels so far: the starts on clear crests, and those of them on clumps.
  double clear_ = 0;
  double lumpy_ = 0;
  Vector rungs_;  // descending
  Pyramid pyramid_, squares_;
  std::map<const SampleStore*, RoughSums> rough_;
  /// Beyond three dimensions, that of the level before.
  SharedField wider_;
  Index done_ = 0;
  Index starts_ = 0;
  double dense_ = 0;
};

}  // namespace

std::unique_ptr<Ladder> sample_ladder(const SampleStore& store, const Sums& sums, Vector bandwidths) {
  require(store.ndim() > 1, "filaments are curves, which need points of two or more coordinates, not 1");
  require(sums.estimator().kernel->gaussian(),
          "find_filaments needs the Gaussian kernel; build the field without kernel='compact'");
  return std::make_unique<SampleLadder>(store, sums, Places(store, sums.shared_store()),
                                        std::move(bandwidths));
}

}  // namespace stableridge::core

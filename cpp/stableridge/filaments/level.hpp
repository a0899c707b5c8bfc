// What a source offers the search for filaments: itself at a ladder of bandwidths, each with a model of its
// noise. No stage asks what kind of data lie behind a level.
#pragma once

#include <span>

#include "stableridge/fields/kernel.hpp"
#include "stableridge/spatial/points.hpp"

namespace stableridge::core {

struct Strand;
class Level;
/// From coarse to fine.
using Levels = std::vector<std::shared_ptr<const Level>>;

/// What noise does on a level, as far as the later stages need to know.
struct NoiseLaw {
  /// The number of its runs with a sum over t falls as exp(−rate · t). See calibration.hpp.
  double rate = 1;
  /// The share of its runs that are distinct from those of other levels, and long enough to be curves.
  double share = 1;
  /// The most length, in bandwidths, that its runs can have in all.
  double most_length = kInfinity;
  /// The deviation of a crest's height over its flank, against that in white noise which bends as much.
  double flank = 1;
  /// Added to each score, so that the noise's runs follow one law in every dimension and for every grain.
  double lift = 0;
  /// A track starts at this score, before the lift. A significant line reaches it somewhere, and noise seldom
  /// does.
  double seed = 2.8;
  /// The share of a step's height by which its edge may stand out although it is no line.
  double rim = 0;
  /// How much the lumps along its tracks count towards a longer tail.
  double lumps = 1;
  /// How many more steps of tracks pass one lump than in a plane.
  double lump_size = 1;
  /// A stretch of this strength begins to prove itself, and at twice this it needs no length.
  double clear = kInfinity;
  /// A track that joins two brighter lines is kept with this sum, if that is under kLeastSum.
  double link = kInfinity;
  /// Merit falls with this power of the bandwidth, so that of two levels that show a line the finer draws it.
  double finer = 0.5;
  /// The drift grows by this share of the log contrast that a stretch lacks beside the network. Without
  /// texture it is small, since a faint line is then mostly one that was seldom visited.
  double texture = 0.15;
  /// Whether the data may come in tracks or swarms, many of which make one filament.
  bool clusters = false;
};

/// One thread's means of reading a level.
class Gauge {
 public:
  explicit Gauge(Index ndim) : gradient(ndim), hessian(ndim * ndim) {}
  virtual ~Gauge() = default;

  /// Fills in the members below, or returns false where the level is undefined.
  virtual bool read(const double* x) = 0;
  /// The heights at multiples of a vector from `x`. Beyond the data they are the best guess.
  virtual void read_heights(const double* x, const double* way, std::span<const double> factors,
                            double* out) = 0;
  /// The same to a few parts in a hundred of a line's height, if that is quicker.
  virtual void estimate_heights(const double* x, const double* way, std::span<const double> factors,
                                double* out) {
    read_heights(x, way, factors, out);
  }
  double height_at(const Point& x, double factor, const Point& way) {
    double found = 0;
    read_heights(x.data(), way.data(), {&factor, 1}, &found);
    return found;
  }
  double height_at(const Point& x) { return height_at(x, 0, Point(x.size())); }

  double height = 0;
  /// The deviation of the height in white noise that bends as much as this noise does, and the least that a
  /// line here may have to stand out of.
  double noise = 0;
  double least_noise = 0;
  /// Of the field whose ridge is sought, in heights and in the kernel's deviations.
  Vector gradient, hessian;
};

/// The data at one bandwidth. Any number of threads may share it.
class Level {
 public:
  using Work = std::function<void(const Field&)>;

  Level(std::shared_ptr<const Space> space, double bandwidth)
      : deviations(Vector(space->ndim(), bandwidth).data(), space->ndim()),
        space_(std::move(space)),
        bandwidth_(bandwidth) {}
  virtual ~Level() = default;

  const Space& space() const { return *space_; }
  double bandwidth() const { return bandwidth_; }
  double widest() const { return largest_magnitude(deviations.data(), deviations.size()); }
  /// The vector between two places, in the kernel's deviations.
  Point offset(const Point& from, const Point& to) const {
    return core::offset(*space_, from, to).over(deviations);
  }

  virtual std::unique_ptr<Gauge> gauge() const = 0;
  /// Rows within about a bandwidth of each stretch of line that could have such a score, the likeliest first.
  virtual Vector starts(double least_score) const = 0;
  /// What a line must stand out of, where the noise at its crest is given.
  virtual double noise_over(double /*ground*/, double /*crest*/, double noise) const { return noise; }
  /// For each station of a run, whether it only shows how the data were gathered. Empty if none does.
  virtual std::vector<bool> artefacts(const Levels& /*levels*/, const Strand& /*run*/) const { return {}; }
  /// The level whose ridges are this one's valleys, if that means anything.
  virtual std::shared_ptr<const Level> inverted() const { return nullptr; }

  /// Lend the field on whose stable ridge the result's points lie, and the one that gives their densities,
  /// for about so many evaluations. See Source::with_field.
  virtual void with_ridge_field(Index evaluations, const Work& work) const = 0;
  virtual void with_density_field(Index evaluations, const Work& work) const = 0;

  NoiseLaw law;
  /// The kernel's deviation along each axis: the bandwidth, or more where the data are too coarse for that.
  Point deviations;
  /// Whether the ridge is that of the field's log, and how near to it a point can be brought, in bandwidths.
  bool log = false;
  double tolerance = 1e-7;
  /// log of a height of 1, in a unit that all the levels of a ladder share.
  double log_unit = 0;
  /// The mass in a unit of length of an infinitely thin line of height 1.
  double line_mass = 0;
  /// False for a level that is only there to measure the others by.
  bool searched = true;

 private:
  std::shared_ptr<const Space> space_;
  double bandwidth_;
};

/// What the search has seen on the finest level so far.
struct Outlook {
  /// Whether a filament is narrower than the kernel.
  bool unresolved = false;
  /// In bandwidths, the length of those that are so slender that their width no longer matters.
  double slender = 0;
};

class Ladder {
 public:
  virtual ~Ladder() = default;

  /// The next levels, or none at the end.
  virtual Levels next(const Outlook& outlook) = 0;
  /// A ladder of so many of the first bandwidths, on which lumps weigh less. Null if there is none.
  virtual std::unique_ptr<Ladder> evened(Index /*levels*/) const { return nullptr; }
  /// Where the bandwidths were given, and leave too little room to tell lumps from lines, a few finer levels
  /// that can. It is asked for after the last level.
  virtual std::unique_ptr<Ladder> finer() const { return nullptr; }
};

}  // namespace stableridge::core

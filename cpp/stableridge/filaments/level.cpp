#include "stableridge/filaments/level.hpp"

namespace stableridge::core {
namespace {

class NoisyProbe final : public Probe {
 public:
  NoisyProbe(std::unique_ptr<Probe> inner, NoiseGauge gauge)
      : inner_(std::move(inner)), gauge_(std::move(gauge)) {}

  bool evaluate(const double* x, Index order) override {
    // A search needs no promise of accuracy: the points that it keeps are corrected afterwards.
    if (!inner_->evaluate_roughly(x, order)) return false;
    if (order_for_contraction() == 2) {
      jet = inner_->jet;
    } else {
      std::swap(jet, inner_->jet);
    }
    jet.error = 0;
    jet.noise = gauge_(x, jet);
    return jet.noise > 0;
  }

  Index order_for_contraction() const override { return inner_->order_for_contraction(); }
  void contract_third(const double* directions, Index count, double* out) override {
    jet.order >= 3 ? Probe::contract_third(directions, count, out)
                   : inner_->contract_third(directions, count, out);
  }

 private:
  std::unique_ptr<Probe> inner_;
  NoiseGauge gauge_;
};

class NoisyField final : public Field {
 public:
  NoisyField(SharedField inner, std::function<NoiseGauge()> make_gauge)
      : Field(inner->shared_space(), inner->scale()),
        inner_(std::move(inner)),
        make_gauge_(std::move(make_gauge)) {}

  std::unique_ptr<Probe> probe(bool log) const override {
    return std::make_unique<NoisyProbe>(inner_->probe(log), make_gauge_());
  }

 private:
  SharedField inner_;
  std::function<NoiseGauge()> make_gauge_;
};

}  // namespace

SharedField with_noise(SharedField field, std::function<NoiseGauge()> make_gauge) {
  return std::make_shared<NoisyField>(std::move(field), std::move(make_gauge));
}

double Heights::at(const double* x) { return probe_->estimate(x) ? level_.height_of(probe_->jet) : 0.0; }

double Heights::beside(const double* x, const double* direction, double distance) {
  Coordinates place;
  level_.heights->space().move(x, distance, direction, place.data());
  return at(place.data());
}

}  // namespace stableridge::core

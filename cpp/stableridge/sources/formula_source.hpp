// Any field as a source. It has no data, so its starts are scattered over the domain.
#pragma once

#include "stableridge/sources/source.hpp"

namespace stableridge::core {

class FormulaSource final : public Source {
 public:
  explicit FormulaSource(std::shared_ptr<const Field> field)
      : Source(field->shared_space(), field->scale()), field_(std::move(field)) {}

  void with_field(Index /*evaluations*/, const std::function<void(const Field&)>& work) const override {
    work(*field_);
  }
  void offer(const RidgeRequest& request, const std::function<void(const Offer&)>& work) const override;
  std::string why_empty(const RidgeRequest& /*request*/) const override {
    return "no start led to a stable point";
  }

 private:
  std::shared_ptr<const Field> field_;
};

}  // namespace stableridge::core

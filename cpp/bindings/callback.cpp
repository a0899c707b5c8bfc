// A field whose derivatives come from a Python function, which is called on batches of points.
#include "bindings.hpp"
#include "stableridge/sources/formula_source.hpp"

namespace stableridge::bindings {
namespace {

class CallbackProbe final : public core::Probe {
 public:
  CallbackProbe(const core::Field& field, py::handle function, bool log)
      : field_(field), function_(function), d_(field.ndim()), log_(log) {}

  void announce(core::Rows points, Index order) override {
    announced_.assign(points[0], points[points.count]);
    announced_order_ = order;
    next_ = 0;
    if (points.count > 0) call(points, order, batch_);
  }

  bool evaluate(const double* x, Index order) override {
    const bool ready = order <= announced_order_ && next_ * d_ < core::length(announced_) &&
                       std::equal(x, x + d_, &announced_[next_ * d_]);
    if (!ready) call({x, 1, d_}, order, single_);
    const Tensors& tensors = ready ? batch_ : single_;
    const Index row = ready ? next_++ : 0;
    jet.prepare(d_, order);
    for (Index j = 0, size = 1; j <= order; ++j, size *= d_) {
      std::copy_n(&tensors[j][row * size], size, jet.tensors[j].data());
      core::multiply(jet.tensors[j], core::unit_of(0, field_.scale(), j));
    }
    return jet.finish(log_);
  }

 private:
  using Tensors = std::array<Vector, core::kMaxOrder + 1>;

  void call(core::Rows points, Index order, Tensors& out) const {
    with_gil([&] {
      const py::list tensors = function_(Array({points.count, d_}, points.data), order);
      for (Index j = 0; j <= order; ++j) {
        out[j] = vector(tensors[j].cast<Array>());
        if (core::length(out[j]) != points.count * core::power(d_, j))
          throw py::value_error("a derivative has the wrong size");
      }
    });
  }

  const core::Field& field_;
  py::handle function_;
  Index d_;
  bool log_;
  Vector announced_;
  Index announced_order_ = 0;
  Index next_ = 0;
  Tensors batch_, single_;
};

/// Python owns it, so it is destroyed with the GIL held.
class CallbackField final : public core::Field {
 public:
  CallbackField(py::object function, Index ndim, double scale)
      : Field(core::Space::open(ndim), scale), function_(std::move(function)) {}

  std::unique_ptr<core::Probe> probe(bool log) const override {
    return std::make_unique<CallbackProbe>(*this, function_, log);
  }
  /// A batch's third derivatives take up to 32 MiB.
  Index batch() const override { return std::clamp<Index>((1 << 22) / core::power(ndim(), 3), 2, 4096); }

 private:
  py::object function_;
};

}  // namespace

void register_callback(py::module_& module) {
  module.def("callback", [](py::object function, Index ndim, double scale) -> std::shared_ptr<core::Source> {
    return std::make_shared<core::FormulaSource>(
        std::make_shared<CallbackField>(std::move(function), ndim, scale));
  });
}

}  // namespace stableridge::bindings

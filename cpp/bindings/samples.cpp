// Samples that Python holds: in an array of ours, or in chunks that it reads when the core asks.
#include "bindings.hpp"
#include "stableridge/samples/store.hpp"
#include "stableridge/select/metric.hpp"

namespace stableridge::bindings {
namespace {

using core::Preparation;
using core::SampleStore;
using Store = std::shared_ptr<SampleStore>;
using SharedSpace = std::shared_ptr<core::Space>;

/// A tally's recipe and the samples' preparation, as a tuple that pickles.
using Errand = std::tuple<std::string, Vector, Vector, Index, std::optional<std::uint64_t>>;

/// One reading of the chunks, or of some of them in another process.
struct Pass {
  Pass(std::shared_ptr<core::Tally> shared, Preparation how)
      : tally(std::move(shared)), preparation(std::move(how)) {}
  explicit Pass(const Errand& errand) {
    const auto& [kind, numbers, periods, exponent, resample] = errand;
    tally = core::make_tally({kind, numbers}, core::length(periods));
    preparation = {periods, exponent, resample};
  }

  Errand errand() const {
    auto [kind, numbers] = tally->recipe();
    return {kind, std::move(numbers), preparation.periods, preparation.weight_exponent, preparation.resample};
  }
  void add(const Array& points, const std::optional<Array>& weights, Index first_row, const Run& run) const {
    const core::Samples chunk = samples(points, weights, core::length(preparation.periods));
    run.call([&] { preparation.add_to(*tally, chunk, first_row); });
  }
  py::array_t<double> pack(const Run& run) const {
    Vector packed = run([&] { return tally->pack(); });
    return give(packed);
  }
  void absorb(const Array& packed, const Run& run) const {
    run.call([&] { tally->absorb({packed.data(), static_cast<std::size_t>(packed.size())}); });
  }

  std::shared_ptr<core::Tally> tally;
  Preparation preparation;
};

/// `read(pass, threads)` must give the pass every chunk, and then let go of it.
class ChunkStore final : public SampleStore {
 public:
  ChunkStore(std::shared_ptr<const core::Space> space, std::shared_ptr<py::object> read,
             Preparation preparation, bool loadable)
      : SampleStore(std::move(space), preparation.weight_exponent),
        read_(std::move(read)),
        preparation_(std::move(preparation)),
        loadable_(loadable) {}

  void feed(core::Tally& tally) const override {
    with_gil([&] {
      const auto pass =
          std::make_shared<Pass>(std::shared_ptr<core::Tally>(std::shared_ptr<void>(), &tally), preparation_);
      (*read_)(pass, core::job_threads());
    });
  }
  bool loadable() const override { return loadable_; }
  Shared resampled(std::uint64_t seed) const override {
    return std::make_shared<ChunkStore>(shared_space(), read_,
                                        Preparation{preparation_.periods, preparation_.weight_exponent, seed},
                                        loadable_);
  }

 private:
  std::shared_ptr<py::object> read_;
  Preparation preparation_;
  bool loadable_;
};

core::Census unpacked(const Array& packed) {
  core::Census census;
  if (packed.size() != core::length(census.pack())) throw py::value_error("that is no census");
  census.absorb({packed.data(), static_cast<std::size_t>(packed.size())});
  return census;
}

/// Prepares the arrays in place. Returns how many rows remain, and the weights' exponent.
py::tuple prepare(Array& points, std::optional<Array>& weights, const Vector& periods, const Array& raw,
                  const Run& run) {
  const Index count = samples(points, weights, core::length(periods)).points.count;
  const Preparation preparation = Preparation::after(unpacked(raw), periods);
  double* coordinates = points.mutable_data();
  double* shares = weights ? weights->mutable_data() : nullptr;
  return py::make_tuple(run([&] { return preparation.apply(coordinates, shares, count, 0); }),
                        preparation.weight_exponent);
}

Store memory_store(const SharedSpace& space, const Array& points, const std::optional<Array>& weights,
                   Index exponent, const std::optional<Array>& census) {
  const auto store = std::make_shared<core::MemoryStore>(space, samples(points, weights, space->ndim()),
                                                         held(py::make_tuple(points, weights)), exponent);
  if (census) store->adopt(unpacked(*census));
  return store;
}

Store chunk_store(const SharedSpace& space, py::object read, Index exponent, bool loadable,
                  const std::optional<Array>& census) {
  const auto store = std::make_shared<ChunkStore>(space, held(std::move(read)),
                                                  Preparation{space->periods(), exponent}, loadable);
  if (census) store->adopt(unpacked(*census));
  return store;
}

py::tuple to_arrays(core::OwnSamples own) {
  const bool weighted = !own.weights.empty();
  return py::make_tuple(give(own.points, {own.ndim}), weighted ? py::object(give(own.weights)) : py::none());
}

}  // namespace

void register_samples(py::module_& module) {
  py::classh<Pass>(module, "Pass")
      .def(py::init<Errand>())
      .def("errand", &Pass::errand)
      .def("add", &Pass::add)
      .def("pack", &Pass::pack)
      .def("absorb", &Pass::absorb);
  py::classh<SampleStore>(module, "Store")
      .def("census",
           [](const SampleStore& store, const Run& run) {
             Vector packed = run([&] { return store.census().pack(); });
             return give(packed);
           })
      .def("load",
           [](const SampleStore& store, const Run& run) {
             core::Copy copy(store.ndim());
             run.call([&] { store.feed(copy); });
             return to_arrays(std::move(copy.samples));
           })
      .def("sketch",
           [](const SampleStore& store, const Run& run) {
             return to_arrays(run([&] { return core::OwnSamples(store.sketch()); }));
           })
      .def("deviations",
           [](const Store& store, const Run& run) {
             Vector deviations = run([&] { return core::column_deviations(*core::embedded(store)); });
             return give(deviations);
           })
      .def("warn_if_lopsided",
           [](const SampleStore& store, const Run& run) { run.call([&] { core::warn_if_lopsided(store); }); })
      .def("few", [](const SampleStore& store, Index count, const Run& run) {
        Vector points = run([&] { return core::copy_of(store.few(count)); });
        return give(points, {store.ndim()});
      });
  module.def("read_census", [](const Array& packed) {
    const core::Census census = unpacked(packed);
    return py::make_tuple(census.valid(), census.rows);
  });
  module.def("weight_exponent",
             [](const Array& raw) { return Preparation::after(unpacked(raw), {}).weight_exponent; });
  module.def("prepare", prepare);
  module.def("memory_store", memory_store);
  module.def("chunk_store", chunk_store);
}

}  // namespace stableridge::bindings

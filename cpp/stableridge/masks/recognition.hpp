// Whether an image is a segmentation: flat in patches, on one ground.
#pragma once

#include <optional>
#include <unordered_map>

#include "stableridge/base/parallel.hpp"
#include "stableridge/masks/runs.hpp"

namespace stableridge::core {

struct Segmentation {
  Runs runs;
  /// For each code. The ground's may be in no pixel.
  Vector values;
  /// The same as 64-bit integers, which hold a large label exactly. They are 0 for an image of floats.
  std::vector<Index> integers;
};

/// Reads an image's rows in turn, and gives up on a picture as soon as that is plain.
class SegmentationReader {
 public:
  /// If the user has `declared` a segmentation, what is none throws an error that says why.
  SegmentationReader(Ruler ruler, bool dark, bool declared)
      : ruler_(std::move(ruler)), dark_(dark), declared_(declared) {}

  /// Takes the pixels of whole rows, and returns whether it may still be one. NaN pixels are ground.
  template <class T>
  bool add(const T* pixels, Index count) {
    const Index width = ruler_.shape[2];
    for (Index row = 0; row < count / width && possible_; ++row, pixels += width) {
      if (row % 256 == 0) checkpoint();
      for (Index x = 0; x < width && possible_;) {
        const T value = pixels[x];
        const bool missing = std::isnan(value);
        const auto differs = [&](T other) { return missing ? !std::isnan(other) : other != value; };
        x = std::find_if(pixels + x + 1, pixels + width, differs) - pixels;
        add_run(x, value);
      }
    }
    return possible_;
  }

  /// The same for rows that come as runs: the value of each, and the column before which it ends.
  template <class T>
  bool add_runs(const T* values, const std::int32_t* ends, Index count) {
    for (Index i = 0; i < count && possible_; ++i) add_run(ends[i], values[i]);
    return possible_;
  }

  /// After the last row. Empty for a picture, or if every pixel is missing.
  std::optional<Segmentation> finish();

 private:
  template <class T>
  void add_run(Index end, T value) {
    // The plus keeps a signed byte a number.
    add_run(end, static_cast<double>(value), std::is_integral_v<T> ? static_cast<Index>(+value) : 0);
  }
  void add_run(Index end, double value, Index integer);
  void refuse(const std::string& cause);
  Code ground() const;

  Ruler ruler_;
  bool dark_, declared_;
  bool possible_ = true;
  std::vector<PixelRun> runs_;
  /// Missing pixels have the first code.
  Vector values_{0};
  std::vector<Index> integers_{0};
  /// The number of pixels with each code.
  std::vector<Index> areas_{0};
  std::unordered_map<Index, Code> codes_;
  std::optional<double> fraction_;
  /// The runs of one pixel between two other values, and the short ones a grey level from the next. They are
  /// the steps of a slope or of noise.
  Index shades_ = 0;
};

}  // namespace stableridge::core

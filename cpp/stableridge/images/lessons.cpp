#include "stableridge/images/lessons.hpp"

#include "stableridge/line_map/levelling.hpp"
#include "stableridge/line_map/stack_network.hpp"

namespace stableridge::core {

std::vector<Lesson> lessons_of(const Pixels& pixels) {
  const Slicing slicing(pixels.shape, pixels.spacing, pixels.ndim);
  std::vector<Lesson> lessons;
  each_copy(clipped(pixels, UsualRange(pixels), slicing), slicing.aspect, {},
            [&](const Stack& planes, const Shrinking& copy) {
              Lesson& lesson = lessons.emplace_back(Lesson{copy, slicing.axes, slicing.pixel, {}, {}});
              if (copy.flat) {
                std::ranges::move(levelled(planes[0]), std::back_inserter(lesson.details));
              } else {
                lesson.details = levelled(planes);
                lesson.awake = awake_in(lesson.details);
              }
            });
  return lessons;
}

}  // namespace stableridge::core

#pragma once
#include <cstdio>
#include <cstdlib>
#define P(name, value)                                                                  \
  ([] {                                                                                 \
    static const double v = std::getenv(name) ? std::atof(std::getenv(name)) : (value); \
    return v;                                                                           \
  }())

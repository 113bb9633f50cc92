#pragma once

#include <sys/resource.h>

namespace h3m::test {

inline rusage usage_of_commands() {
  rusage usage{};
  getrusage(RUSAGE_CHILDREN, &usage);
  return usage;
}

/// Of all commands that this program has run so far.
inline double cpu_seconds_of_commands() {
  const rusage usage = usage_of_commands();
  return static_cast<double>(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
         static_cast<double>(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6;
}

}  // namespace h3m::test

#pragma once

#include <benchmark/benchmark.h>
#include <zlib.h>

#include <ctime>
#include <span>

#include "h3m/bytes.hpp"

namespace h3m::test {

/// False if the file is no sound gzip, or does not fit the room.
inline bool inflate_with_zlib(const Bytes& file, Bytes& room) {
  z_stream stream{};
  inflateInit2(&stream, MAX_WBITS + 16);
  stream.next_in = const_cast<Bytef*>(file.data());
  stream.avail_in = static_cast<uInt>(file.size());
  stream.next_out = room.data();
  stream.avail_out = static_cast<uInt>(room.size());
  const bool ended = inflate(&stream, Z_FINISH) == Z_STREAM_END;
  inflateEnd(&stream);
  return ended;
}

/// Room for the largest known map.
inline Bytes room_to_inflate() { return Bytes(std::size_t{32} << 20); }

/// Runs `job` and zlib's bare inflate of `files` in turn, and reports the ratio of their CPU times as "x_zlib".
template <class Job>
void time_against_zlib(benchmark::State& state, std::span<const Bytes> files, Job job) {
  Bytes room = room_to_inflate();
  std::clock_t ours = 0;
  std::clock_t zlib = 0;
  for ([[maybe_unused]] auto round : state) {
    const std::clock_t start = std::clock();
    job();
    const std::clock_t middle = std::clock();
    state.PauseTiming();
    for (const Bytes& file : files) inflate_with_zlib(file, room);
    ours += middle - start;
    zlib += std::clock() - middle;
    state.ResumeTiming();
  }
  state.counters["x_zlib"] = static_cast<double>(ours) / static_cast<double>(zlib);
}

}  // namespace h3m::test

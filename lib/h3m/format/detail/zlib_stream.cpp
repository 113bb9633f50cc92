#include "h3m/format/detail/zlib_stream.hpp"

#include <libdeflate.h>
#include <zlib.h>

#include <algorithm>
#include <limits>
#include <memory>

#include "h3m/error.hpp"

namespace h3m::detail {
namespace {

z_stream stream_over(ByteView input) {
  z_stream stream{};
  stream.next_in = const_cast<Bytef*>(input.data());
  stream.avail_in = static_cast<uInt>(std::min<std::size_t>(input.size(), std::numeric_limits<uInt>::max()));
  return stream;
}

}  // namespace

Inflated inflate_up_to(ByteView stream, std::size_t most) {
  z_stream zlib = stream_over(stream);
  if (inflateInit2(&zlib, -MAX_WBITS) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, decltype(&inflateEnd)> cleanup(&zlib, &inflateEnd);
  Inflated result;
  int status = Z_OK;
  while (status == Z_OK && zlib.total_out < most) {
    result.data.resize(std::min<std::size_t>(most, 2 * zlib.total_out + 65536));
    zlib.next_out = result.data.data() + zlib.total_out;
    zlib.avail_out = static_cast<uInt>(result.data.size() - zlib.total_out);
    status = inflate(&zlib, Z_NO_FLUSH);
  }
  result.data.resize(zlib.total_out);
  result.used = zlib.total_in;
  result.ended = status == Z_STREAM_END;
  if (zlib.msg != nullptr) result.problem = zlib.msg;
  return result;
}

Bytes deflate_data(ByteView data, int level, int memory_level) {
  z_stream zlib = stream_over(data);
  if (deflateInit2(&zlib, level, Z_DEFLATED, -MAX_WBITS, memory_level, Z_DEFAULT_STRATEGY) != Z_OK) {
    throw Error(Fault::bad_value, "container: zlib takes a level of 0 to 9 and a memory level of 1 to 9");
  }
  const std::unique_ptr<z_stream, decltype(&deflateEnd)> cleanup(&zlib, &deflateEnd);
  Bytes stream(deflateBound(&zlib, zlib.avail_in));
  zlib.next_out = stream.data();
  zlib.avail_out = static_cast<uInt>(stream.size());
  if (deflate(&zlib, Z_FINISH) != Z_STREAM_END) throw Error("zlib could not compress the data");
  stream.resize(zlib.total_out);
  return stream;
}

std::uint32_t checksum(ByteView data) { return libdeflate_crc32(0, data.data(), data.size()); }

}  // namespace h3m::detail

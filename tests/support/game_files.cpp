#include "support/game_files.hpp"

#include <lzma.h>
#include <zlib.h>

#include <array>
#include <stdexcept>

#include "h3m/bytes.hpp"
#include "h3m/game/game_archive.hpp"

namespace h3m::test {
namespace {

std::string name_field(std::string name, std::size_t size) {
  name.resize(size, '\0');
  return name;
}

std::string zlib_stream(const std::string& content) {
  uLongf size = compressBound(content.size());
  Bytes stream(size);
  if (compress(stream.data(), &size, as_bytes(content).data(), content.size()) != Z_OK) {
    throw std::runtime_error("zlib cannot compress");
  }
  return std::string(as_chars(ByteView(stream).first(size)));
}

std::string lzma_entry(const std::string& content) {
  lzma_options_lzma options{};
  lzma_lzma_preset(&options, 1);
  const std::array<lzma_filter, 2> filters{{{LZMA_FILTER_LZMA1, &options}, {LZMA_VLI_UNKNOWN, nullptr}}};
  Bytes stream(2 * content.size() + 64);
  std::size_t size = 0;
  if (lzma_raw_buffer_encode(filters.data(), nullptr, as_bytes(content).data(), content.size(), stream.data(), &size,
                             stream.size()) != LZMA_OK) {
    throw std::runtime_error("liblzma cannot compress");
  }
  return u8s({0}).append(as_chars(stream).substr(0, size)) + u32s({content.size(), 0, size + 5, 0});
}

std::string media_archive(const std::vector<GameFile>& files, bool with_sizes) {
  const std::size_t data_start = 4 + files.size() * (with_sizes ? 48 : 44);
  std::string directory = u32s({files.size()});
  std::string data;
  for (const GameFile& file : files) {
    directory += name_field(file.name, 40) + u32s({data_start + data.size()});
    if (with_sizes) directory += u32s({file.content.size()});
    data += file.content;
  }
  return directory + data;
}

}  // namespace

std::string u32s(std::initializer_list<std::size_t> numbers) {
  std::string bytes;
  for (const std::size_t number : numbers) {
    for (int shift = 0; shift < 32; shift += 8) bytes += static_cast<char>(number >> shift);
  }
  return bytes;
}

std::string u8s(std::initializer_list<int> numbers) { return {numbers.begin(), numbers.end()}; }

std::string lod_archive(const std::vector<GameFile>& files) {
  std::string directory = name_field("LOD", 4) + u32s({200, files.size()}) + std::string(80, '\0');
  const std::size_t data_start = directory.size() + 32 * files.size();
  std::string data;
  for (const GameFile& file : files) {
    const std::string stored = file.compressed ? zlib_stream(file.content) : file.content;
    directory += name_field(file.name, 16) +
                 u32s({data_start + data.size(), file.content.size(), 0, file.compressed ? stored.size() : 0});
    data += stored;
  }
  return directory + data;
}

std::string scrambled_lod_archive(const std::vector<GameFile>& files, int method) {
  constexpr std::size_t key = 0xB5A4D744;
  std::string directory = name_field("LOD", 4) + u32s({200, files.size(), key}) + std::string(76, '\0');
  const std::size_t data_start = directory.size() + 32 * files.size();
  std::string data;
  for (const GameFile& file : files) {
    std::string stored = file.content;
    if (file.compressed) stored = method == 2 ? lzma_entry(stored) : zlib_stream(stored);
    directory += u32s({game_name_hash(file.name), (data_start + data.size()) ^ key, file.content.size() ^ key,
                       (file.compressed ? stored.size() : 0) ^ key});
    directory += u8s({file.compressed ? method : 0}) + std::string(15, 'j');
    data += stored;
  }
  return directory + data;
}

std::string snd_archive(const std::vector<GameFile>& files) { return media_archive(files, true); }
std::string vid_archive(const std::vector<GameFile>& files) { return media_archive(files, false); }

std::string game_palette() {
  std::string palette = u8s({0, 255, 255, 255, 150, 255, 255, 100, 255, 255, 50, 255, 255, 0, 255});
  for (int i = 5; i < 256; ++i) palette += u8s({i, 0, 0});
  return palette;
}

std::string game_pcx(std::size_t width, std::size_t height, const std::string& indices) {
  return u32s({width * height, width, height}) + indices + game_palette();
}

std::string def_frame(std::size_t coding, std::size_t width, std::size_t height, const std::string& data) {
  return u32s({data.size(), coding, width, height, width, height, 0, 0}) + data;
}

std::string def_sprite(const std::vector<std::string>& frames) {
  std::string head = u32s({0x43, 0, 0, 1}) + game_palette() + u32s({2, frames.size(), 0, 0});
  for (std::size_t i = 0; i < frames.size(); ++i) head += name_field("frame" + std::to_string(i) + ".pcx", 13);
  const std::size_t data_start = head.size() + 4 * frames.size();
  std::string data;
  for (const std::string& frame : frames) {
    head += u32s({data_start + data.size()});
    data += frame;
  }
  return head + data;
}

}  // namespace h3m::test

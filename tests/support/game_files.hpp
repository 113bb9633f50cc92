#pragma once

#include <cstdint>
#include <initializer_list>
#include <string>
#include <vector>

/// Small files in the game's own formats.
namespace h3m::test {

/// Each number as four bytes, little-endian.
std::string u32s(std::initializer_list<std::size_t> numbers);

/// Each number as one byte.
std::string u8s(std::initializer_list<int> numbers);

struct GameFile {
  std::string name;
  std::string content;
  bool compressed = false;  ///< Only in a LOD.
};

std::string lod_archive(const std::vector<GameFile>& files);
/// The LOD of HotA 1.8. Entries that are compressed take this method: 2 for LZMA, else zlib under that number.
std::string scrambled_lod_archive(const std::vector<GameFile>& files, int method = 3);

std::string snd_archive(const std::vector<GameFile>& files);
std::string vid_archive(const std::vector<GameFile>& files);

/// 256 colours: the game's markers for the background and for shadows, then (i, 0, 0) at each index i from 5.
std::string game_palette();

/// A picture in the game's PCX format, with `game_palette`.
std::string game_pcx(std::size_t width, std::size_t height, const std::string& indices);

/// A frame of a DEF whose data covers all of it.
std::string def_frame(std::size_t coding, std::size_t width, std::size_t height, const std::string& data);

/// A DEF with `game_palette` and one group, number 2.
std::string def_sprite(const std::vector<std::string>& frames);

}  // namespace h3m::test

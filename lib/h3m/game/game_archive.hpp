#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "h3m/bytes.hpp"

namespace h3m {

/// The game's own archives. A PAC, which mods use, is a LOD under another name.
enum class GameArchiveKind { lod, snd, vid };

/// "LOD", "SND" or "VID".
std::string_view label(GameArchiveKind kind);

/// The kind of archive that the data is, by content. SND, VID and some LODs have no signature, so they are known by a
/// directory that makes sense. `file_name` counts only for an empty or damaged archive.
std::optional<GameArchiveKind> game_archive_kind(ByteView data, std::string_view file_name = {});

/// How a compressed entry is packed. Only a scrambled LOD names its methods, and it may name others than these.
enum class GameCompression : std::uint8_t { lzma = 2, zlib = 3 };

/// What a scrambled LOD stores in place of this name. Letter case does not count.
std::uint32_t game_name_hash(std::string_view name);

/// One line of an archive's directory, as stored. Only reading the entry shows whether the numbers are true.
struct GameArchiveEntry {
  std::string name;  ///< Bytes, in the author's code page. A sound gets back its ".wav". Not safe as a path.
  std::uint64_t offset = 0;
  std::uint64_t size = 0;         ///< After inflating.
  std::uint64_t stored_size = 0;  ///< In the archive.
  bool compressed = false;
  GameCompression method = GameCompression::zlib;

  /// Set in the scrambled LOD of HotA 1.8, which stores no names. `name` is then this number in hexadecimal.
  std::optional<std::uint32_t> name_hash;
};

/// The entries of an archive, in stored order. Throws an Error if the directory is cut short or makes no sense.
std::vector<GameArchiveEntry> read_game_directory(ByteView archive, GameArchiveKind kind);

/// The content of an entry. Throws an Error if this entry is damaged, which says nothing about the others.
Bytes read_game_entry(ByteView archive, const GameArchiveEntry& entry);

}  // namespace h3m

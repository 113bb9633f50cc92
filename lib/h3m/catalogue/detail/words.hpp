#pragma once

#include <string>
#include <string_view>

#include "h3m/catalogue/detail/contents.hpp"

/// The words of a catalogue, which players read.
namespace h3m::catalogue {

/// A text from a map as the game shows it: without the braces that highlight a part of it. Space at its ends is left
/// out, and control characters are spelled out.
std::string text_for_readers(std::string_view text);

/// The same on one line.
std::string line_for_readers(std::string_view text);

/// "XL"; "50 × 50" for a size that has no name in the game.
std::string size_name(int size);

/// For the columns `victory` and `loss` of the index: "Defeat all enemies", "Capture town".
std::string victory_in_words(const std::string& victory);
std::string loss_in_words(const std::string& loss);

/// "SoD"; "RoE, needs HD Edition".
std::string format_in_words(const Page& page);

/// "Castle, Tower"; "Any of 9".
std::string factions_in_words(const std::string& factions);

/// "In another language", "Another version, 84% alike".
std::string relation_in_words(const index::Relationship& relationship);

/// "1 error and 2 warnings", "no findings".
std::string findings_in_words(const Page& page);

}  // namespace h3m::catalogue

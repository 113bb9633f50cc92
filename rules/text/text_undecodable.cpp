#include "h3m/lint/rule.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/detail/width.hpp"
#include "text/detail/placed_texts.hpp"

namespace h3m::lint::rules {
namespace {

constexpr std::string_view replacement_in_utf8 = "\xEF\xBF\xBD";

}  // namespace

extern const Rule text_undecodable{
    .id = "text-undecodable",
    .severity = Severity::note,
    .worst = Severity::warning,
    .summary = "A text is not valid in the map's encoding.",
    .explanation =
        "The game shows wrong characters, and VCMI shows no text. Often the text was cut inside a character, or was "
        "not translated. It is a warning if you gave the encoding, and a note if h3mlint guessed it.",
    .advice = "Type the text again.",
    .check = [](const MapView& map, Report& report) {
      const TextDecoder& decoder = map.decoder();
      if (!decoder.chosen() && !report.wants(Severity::note)) return;
      const std::string_view expected = label(decoder.encoding());
      for (const PlacedText& text : map.derived<PlacedTexts>().all) {
        if (is_ascii(text.bytes)) continue;
        if (const Encoding own = decoder.encoding_of(text.bytes); own != decoder.encoding()) {
          report.add(
              "{} seems to be in the encoding {}, but the rest of the map is in {}, so players see wrong characters",
              text.name(map), label(own), expected);
        } else if (const std::string decoded = map.text(text.bytes);
                   decoded.find(replacement_in_utf8) != std::string::npos && !decode_exactly(text.bytes, own)) {
          const bool is_cut = decoded.find(replacement_in_utf8) + replacement_in_utf8.size() == decoded.size();
          report.add("{} {} {}, so players see wrong characters or nothing", text.name(map),
                     is_cut ? "ends inside a character of the encoding" : "is not valid in the encoding", expected);
          if (decoder.chosen()) report.severity(Severity::warning);
        } else {
          continue;
        }
        text.locate(report.detail("it reads \"{}\"", shorten(map.text(text.bytes), 60)));
      }
    }};

}  // namespace h3m::lint::rules

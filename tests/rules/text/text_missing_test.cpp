#include "support/lint.hpp"

namespace h3m::test {
namespace {

TEST(TextMissing, ANameOfSpacesIsNoName) {
  const Map map = two_player_map().edit([](Map& draft) { draft.header.name = "  "; });
  EXPECT_THAT(lint(map), ElementsAre(Finding("text-missing", Is(Severity::warning), Says("no name"))));
}

TEST(TextMissing, AMissingDescriptionIsANote) {
  const Map map = two_player_map().edit([](Map& draft) { draft.header.description = ""; });
  EXPECT_THAT(lint(map, "text-missing"), ElementsAre(Finding("text-missing", Is(Severity::note))));
}

TEST(TextMissing, OneLetterIsEnough) {
  const Map map = two_player_map().edit([](Map& draft) { draft.header.name = draft.header.description = " x"; });
  EXPECT_THAT(lint(map, "text-missing"), IsEmpty());
}

}  // namespace
}  // namespace h3m::test

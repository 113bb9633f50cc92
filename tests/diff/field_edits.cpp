#include "diff/field_edits.hpp"

#include "h3m/error.hpp"
#include "h3m/format/map_file.hpp"

namespace h3m::test {
namespace {

/// Lists the sites, and edits the one that is wanted.
class SiteEditor final : public FieldEditor {
 public:
  explicit SiteEditor(std::string wanted) : wanted_(std::move(wanted)) {}
  std::vector<FieldSite> sites;

  void number(const Field& at, std::int64_t& value, Range range) override {
    if (is_wanted(at)) value += value < range.highest ? 1 : -1;
  }
  void flag(const Field& at, Flag& flag) override {
    if (is_wanted(at)) flag = !flag;
  }
  void id(const Field& at, Vocabulary, std::int32_t& id, Range) override {
    if (is_wanted(at)) id = id == 1 ? 2 : 1;
  }
  void set(const Field& at, std::optional<Vocabulary>, BitSet& set, std::size_t capacity) override {
    if (capacity > 0 && is_wanted(at)) set.set(0, !set.test(0));
  }
  void text(const Field& at, Text& text) override {
    if (is_wanted(at)) text += "!";
  }
  void position(const Field& at, Position& position) override {
    if (is_wanted(at)) position.x ^= 1;
  }
  void bytes(const Field& at, std::span<std::uint8_t> run) override {
    if (is_wanted(at)) run[0] ^= 1;
  }
  void blob(const Field& at, Bytes& run) override {
    if (is_wanted(at)) run.push_back(1);
  }
  void presence(const Field& at, Flag& present) override {
    if (at.name != "scripts" && is_wanted(at, "?")) present = !present;
  }

  bool enter_record(const Field& at, bool) override { return enter(at); }
  bool enter_list(const Field& at, std::size_t& length, const ListShape& shape) override {
    if (at.name == "templates") return false;
    if (shape.length.lowest == 0 && shape.length.highest > 0 && length > 0 && is_wanted(at, "-")) --length;
    return enter(at);
  }
  void leave_record() override { open_.pop_back(); }
  void leave_list() override { open_.pop_back(); }

 private:
  [[nodiscard]] std::string path_of(const Field& at) const {
    return open_.back() + (at.name.empty() ? "[" + std::to_string(at.index) + "]" : "." + std::string(at.name));
  }

  [[nodiscard]] bool is_far_down_a_table(const Field& at) const { return at.index > 2 && open_.back() != ".objects"; }

  /// An edit walks only the way to its site.
  bool enter(const Field& at) {
    std::string path = path_of(at);
    if (is_far_down_a_table(at) || !(wanted_.empty() || wanted_.starts_with(path))) return false;
    open_.push_back(std::move(path));
    return true;
  }

  bool is_wanted(const Field& at, std::string_view mark = "") {
    // These decide the layout of the whole map, and have tests of their own.
    if (at.name == "format" || at.name == "sub_version" || at.name == "size" || at.name == "has_underground" ||
        at.name == "template" || is_far_down_a_table(at)) {
      return false;
    }
    const std::string path = path_of(at).append(mark);
    if (wanted_.empty()) sites.push_back({path, at.use});
    return path == wanted_;
  }

  std::string wanted_;
  std::vector<std::string> open_{""};
};

}  // namespace

std::vector<FieldSite> field_sites(const Map& map) {
  Map copy = map;
  SiteEditor editor("");
  edit_fields(copy, editor);
  return std::move(editor.sites);
}

std::optional<Map> with_field_edited(const Map& map, const std::string& path) {
  try {
    Map copy = map;
    SiteEditor editor(path);
    edit_fields(copy, editor);
    Bytes data = write_map_data(copy);
    if (data == write_map_data(map)) return std::nullopt;
    return read_map(Unpacked{std::move(data), map.container});
  } catch (const Error&) {
    return std::nullopt;
  }
}

}  // namespace h3m::test

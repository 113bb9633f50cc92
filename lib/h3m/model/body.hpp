#pragma once

#include <cstdint>
#include <memory>
#include <type_traits>
#include <utility>

#include "h3m/model/bodies.hpp"
#include "h3m/model/hota_bodies.hpp"

namespace h3m {

/// Which body a Body holds: 0 for none, else `body_kind<T>`.
using BodyKind = std::uint8_t;

namespace detail {

template <class... Types>
struct BodyList {
  template <class T>
  static constexpr BodyKind kind_of() {
    BodyKind kind = 0;
    return ((++kind, std::is_same_v<T, Types>) || ...) ? kind : BodyKind{0};
  }

  /// Calls `function(std::type_identity<T>{})` for the type of that kind, if there is one.
  template <class Function>
  static void dispatch(BodyKind kind, Function&& function) {
    (void)((kind == kind_of<Types>() && (function(std::type_identity<Types>{}), true)) || ...);
  }
};

using Bodies = BodyList<Flaggable, AbandonedMine, RandomDwelling, DwellingOfLevel, DwellingOfFaction, Garrison, Town,
                        Hero, Placeholder, Monster, Artifact, Scroll, ResourcePile, PandorasBox, MapEvent, SeersHut,
                        QuestGuard, Sign, Shrine, Scholar, WitchHut, Grail, CreatureBank, BlackMarket, University, Find,
                        Pyramid, Stash, TrapperLodge>;

}  // namespace detail

template <class T>
inline constexpr BodyKind body_kind = detail::Bodies::kind_of<T>();

/// One of the structs in bodies.hpp and hota_bodies.hpp, or nothing. It copies and compares like a variant, but takes
/// the room of one pointer, because most objects are scenery without a body.
class Body {
 public:
  Body() = default;

  template <class T>
    requires(body_kind<T> != 0)
  Body(T value) : Body(of_kind(body_kind<T>)) {
    *get<T>() = std::move(value);
  }

  /// A body of that kind with its defaults.
  static Body of_kind(BodyKind kind);

  Body(const Body& other);
  Body(Body&&) noexcept = default;
  Body& operator=(const Body& other) { return *this = Body(other); }
  Body& operator=(Body&&) noexcept = default;
  ~Body() = default;

  [[nodiscard]] BodyKind kind() const { return box_ ? box_->kind : BodyKind{0}; }
  explicit operator bool() const { return box_ != nullptr; }

  /// Null if the body is of another type.
  template <class T>
  [[nodiscard]] T* get() {
    static_assert(body_kind<T> != 0, "not a body");
    return kind() == body_kind<T> ? &static_cast<BoxOf<T>&>(*box_).value : nullptr;
  }

  template <class T>
  [[nodiscard]] const T* get() const {
    return const_cast<Body*>(this)->get<T>();
  }

  /// Calls `function(body)` with the body's own type, unless there is none.
  template <class Function>
  void visit(Function&& function) {
    detail::Bodies::dispatch(kind(), [&]<class T>(std::type_identity<T>) { function(*get<T>()); });
  }

  template <class Function>
  void visit(Function&& function) const {
    detail::Bodies::dispatch(kind(), [&]<class T>(std::type_identity<T>) { function(*get<T>()); });
  }

  bool operator==(const Body& other) const;

 private:
  struct Box {
    virtual ~Box() = default;
    static void* operator new(std::size_t size);
    static void operator delete(void* box);
    BodyKind kind = 0;
  };

  template <class T>
  struct BoxOf final : Box {
    T value;
  };

  std::unique_ptr<Box> box_;
};

}  // namespace h3m

#pragma once

namespace h3m::test {

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
inline constexpr bool under_sanitizers = true;
#elif defined(__has_feature)
// NOLINTNEXTLINE(misc-redundant-expression): both sides are 0 in a plain build.
inline constexpr bool under_sanitizers = __has_feature(address_sanitizer) || __has_feature(thread_sanitizer);
#else
inline constexpr bool under_sanitizers = false;
#endif

}  // namespace h3m::test

/// For a test that limits or measures memory, or preloads a library. A sanitizer reserves terabytes of address space,
/// and has its own malloc.
#define SKIP_UNDER_SANITIZERS() \
  if (::h3m::test::under_sanitizers) GTEST_SKIP() << "cannot run under a sanitizer"

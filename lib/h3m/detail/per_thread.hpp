#pragma once

#ifdef __MINGW32__
#include <pthread.h>

#include <memory>
#include <new>
#endif

namespace h3m::detail {

/// This thread's own `Value`, which is destroyed when the thread ends. Use it in place of `thread_local`: GCC for
/// Windows frees the memory of such a variable before it runs the destructor.
template <class Value>
Value& per_thread() {
#ifdef __MINGW32__
  static const pthread_key_t key = [] {
    pthread_key_t made{};
    if (pthread_key_create(&made, [](void* value) { delete static_cast<Value*>(value); }) != 0) throw std::bad_alloc();
    return made;
  }();
  if (void* const value = pthread_getspecific(key)) return *static_cast<Value*>(value);
  auto value = std::make_unique<Value>();
  if (pthread_setspecific(key, value.get()) != 0) throw std::bad_alloc();
  return *value.release();
#else
  thread_local Value value;
  return value;
#endif
}

}  // namespace h3m::detail

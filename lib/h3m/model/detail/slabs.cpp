#include "h3m/model/detail/slabs.hpp"

#include <atomic>
#include <cstring>
#include <utility>

#include "h3m/detail/per_thread.hpp"

namespace h3m::detail {
namespace {

struct Slab {
  static constexpr std::size_t capacity = std::size_t{16} << 10;

  /// Starts above any possible number of users, so that allocating need not touch it. The surplus is taken off when the
  /// slab is full.
  std::atomic<std::size_t> users = capacity;
  alignas(void*) std::byte bytes[capacity];

  void release(std::size_t count) {
    if (users.fetch_sub(count, std::memory_order_acq_rel) == count) delete this;
  }
};

/// What stands before each piece of a slab.
struct SlabTag {
  Slab* slab;
};

/// The slab that a thread is filling.
class OpenSlab {
 public:
  ~OpenSlab() { close(); }

  void* take(std::size_t size) {
    if (used_ + sizeof(SlabTag) + size > Slab::capacity) {
      close();
      slab_ = new Slab;
      used_ = 0;
    }
    std::byte* const start = slab_->bytes + std::exchange(used_, used_ + sizeof(SlabTag) + size);
    const SlabTag tag{slab_};
    std::memcpy(start, &tag, sizeof tag);
    ++taken_;
    return start + sizeof tag;
  }

 private:
  void close() {
    if (slab_ != nullptr) std::exchange(slab_, nullptr)->release(Slab::capacity - std::exchange(taken_, 0));
    used_ = Slab::capacity;
  }

  Slab* slab_ = nullptr;
  std::size_t used_ = Slab::capacity;
  std::size_t taken_ = 0;
};

}  // namespace

void* slab_allocate(std::size_t size) { return per_thread<OpenSlab>().take(size); }

void slab_free(void* memory) {
  SlabTag tag{};
  std::memcpy(&tag, static_cast<std::byte*>(memory) - sizeof tag, sizeof tag);
  tag.slab->release(1);
}

}  // namespace h3m::detail

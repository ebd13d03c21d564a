// Plain data to bytes and back, for messages and private files. Both ends are the same program on
// the same kind of processor.
#pragma once

#include <cstdint>
#include <cstring>
#include <ranges>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace gbcert::process {

class ByteWriter {
 public:
  template <class... Values>
  ByteWriter& put(const Values&... values) {
    // Growing by steps would touch twice the memory, and fresh pages are dear.
    const std::size_t size = bytes_.size() + (size_of(values) + ...);
    if (size > bytes_.capacity()) bytes_.reserve(size + size / 8);
    (put_one(values), ...);
    return *this;
  }

  std::string take() { return std::move(bytes_); }

 private:
  template <class Value>
  static std::size_t size_of(const Value& value) {
    if constexpr (!std::ranges::range<Value>) {
      return sizeof value;
    } else if constexpr (!std::ranges::range<std::ranges::range_value_t<Value>>) {
      return sizeof(std::uint64_t) + value.size() * sizeof(std::ranges::range_value_t<Value>);
    } else {
      std::size_t size = sizeof(std::uint64_t);
      for (const auto& item : value) size += size_of(item);
      return size;
    }
  }

  template <class Value>
  void put_one(const Value& value) {
    if constexpr (!std::ranges::range<Value>) {
      static_assert(std::has_unique_object_representations_v<Value>);
      bytes_.append(reinterpret_cast<const char*>(&value), sizeof value);
    } else {
      using Item = std::ranges::range_value_t<Value>;
      put_one(std::uint64_t{value.size()});
      if constexpr (std::ranges::contiguous_range<Value> && std::is_trivially_copyable_v<Item>) {
        bytes_.append(reinterpret_cast<const char*>(value.data()), value.size() * sizeof(Item));
      } else {
        for (const Item& item : value) put_one(item);
      }
    }
  }

  std::string bytes_;
};

template <class... Values>
std::string to_bytes(const Values&... values) {
  return ByteWriter().put(values...).take();
}

// The bytes must outlive it. It throws if they end early.
class ByteReader {
 public:
  explicit ByteReader(std::string_view bytes) : rest_(bytes) {}

  template <class... Values>
  void get(Values&... values) {
    (get_one(values), ...);
  }

  template <class Value>
  Value next() {
    Value value{};
    get_one(value);
    return value;
  }

 private:
  template <class Value>
  void get_one(Value& value) {
    if constexpr (!std::ranges::range<Value>) {
      copy_into(&value, sizeof value);
    } else {
      using Item = std::ranges::range_value_t<Value>;
      const auto size = next<std::uint64_t>();
      require(size);
      value.resize(size);
      if constexpr (std::ranges::contiguous_range<Value> && std::is_trivially_copyable_v<Item>) {
        copy_into(value.data(), size * sizeof(Item));
      } else {
        for (auto&& item : value) item = next<Item>();
      }
    }
  }

  void require(std::size_t size) const {
    if (size > rest_.size()) throw std::length_error("a message ends early");
  }

  void copy_into(void* target, std::size_t size) {
    require(size);
    if (size > 0) std::memcpy(target, rest_.data(), size);
    rest_.remove_prefix(size);
  }

  std::string_view rest_;
};

}  // namespace gbcert::process

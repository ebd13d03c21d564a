// SHA-256, by OpenSSL.
#pragma once

// Its plain functions need none of the set-up that costs OpenSSL 3 milliseconds.
#define OPENSSL_SUPPRESS_DEPRECATED
#include <openssl/sha.h>

#include <array>
#include <string>
#include <string_view>

namespace gbcert::checker {

class Sha256 {
 public:
  Sha256() { SHA256_Init(&state_); }

  void add(std::string_view bytes) { SHA256_Update(&state_, bytes.data(), bytes.size()); }

  // In hexadecimal. Nothing may be added after it.
  std::string finish() {
    std::array<unsigned char, SHA256_DIGEST_LENGTH> digest{};
    SHA256_Final(digest.data(), &state_);
    constexpr std::string_view kHex = "0123456789abcdef";
    std::string text;
    for (const unsigned char byte : digest) text += {kHex[byte / 16], kHex[byte % 16]};
    return text;
  }

 private:
  SHA256_CTX state_{};
};

}  // namespace gbcert::checker

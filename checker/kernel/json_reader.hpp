// Reads JSON from a stream. Brackets and commas are followed here, so that a large document is
// never held whole; numbers, literals and strings are decoded, strictly, by nlohmann_json.
#pragma once

#include <nlohmann/json.hpp>

#include "checker/kernel/certificate.hpp"

namespace gbcert::checker {

using Json = nlohmann::json;

struct Place {
  std::size_t line, column;  // from 1, in bytes
  std::string operator()() const {
    return "line " + std::to_string(line) + ", column " + std::to_string(column);
  }
};

class JsonReader {
 public:
  explicit JsonReader(const ByteSource& source) : source_(source) {}

  // Any value. Integers that do not fit in 64 signed bits become the largest that does.
  Json value() {
    if (peek() == '[') {
      Json array = Json::array();
      sequence('[', ']', [&] { array.push_back(value()); });
      return array;
    }
    if (peek() == '{') {
      Json object = Json::object();
      sequence('{', '}', [&] {
        if (peek() != '"') fail("expected a key");
        const auto name = value().get<std::string>();
        if (object.contains(name)) fail("the key " + quote(name) + " is repeated");
        expect(':');
        object[name] = value();
      });
      return object;
    }
    std::string token;
    if (peek() == '"') {
      append_undecoded(token);
      return decode('"' + token + '"');
    }
    constexpr std::string_view kScalarCharacters = "+-.0123456789Eaeflnrstu";
    while (next_byte() != kEnd && kScalarCharacters.find(rest_[0]) != token.npos) token += take();
    return decode(token);
  }

  // Appends a string that the caller will match against the grammar of names or of polynomials.
  // Neither allows a quote, a control character or bad UTF-8, so only escapes need a JSON parser.
  void append_text(std::string& out) {
    const std::size_t start = out.size();
    if (!append_undecoded(out)) return;
    const auto text = decode('"' + out.substr(start) + '"').get<std::string>();
    if (text.find('"') != text.npos) fail("a name or polynomial holds a quote");
    out.replace(start, out.npos, text);
  }

  void append_key(std::string& out) {
    append_text(out);
    expect(':');
  }

  // Calls `item` to read each item of an array ('[', ']') or member of an object ('{', '}').
  template <class Item>
  void sequence(char open, char close, const Item& item) {
    expect(open);
    if (++depth_ > 32) limit(place()() + ": JSON is nested deeper than 32 levels");
    for (bool more = peek() != close; more; more = accept(',')) item();
    expect(close);
    --depth_;
  }

  // Reads an object whose keys are names. Calls `member` with each key, to read its value.
  template <class Member>
  void object(const Member& member) {
    std::vector<std::string> keys;
    sequence('{', '}', [&] {
      std::string key;
      append_key(key);
      if (std::ranges::count(keys, key) > 0) fail("the key " + quote(key) + " is repeated");
      member(keys.emplace_back(std::move(key)));
    });
  }

  bool at_string() { return peek() == '"'; }

  void expect(char symbol) {
    if (!accept(symbol)) fail(std::string("expected '") + symbol + "'");
  }

  void skip_byte_order_mark() {
    if (next_byte() >= 0xfe) fail("this looks like UTF-16; a certificate must be saved as UTF-8");
    if (next_byte() != 0xef) return;
    for (const int byte : {0xef, 0xbb, 0xbf}) {
      if (next_byte() == kEnd || (take() & 0xff) != byte) fail("expected '{'");
    }
  }

  void expect_end() {
    if (peek() != kEnd) fail("there is text after the certificate");
  }

  Place place() {
    peek();
    return {line_, bytes_read_ - rest_.size() - line_start_ + 1};
  }

  [[noreturn]] void fail(const std::string& message) {
    const std::string text = place()() + ": " + message;
    malformed(ended_ ? text + " (the file ends here)" : text);
  }

 private:
  static constexpr int kEnd = -1;

  int next_byte() { return rest_.empty() && !refill() ? kEnd : rest_[0] & 0xff; }
  char take() { return std::exchange(rest_, rest_.substr(1))[0]; }

  bool refill() {
    rest_ = {buffer_.data(), ended_ ? 0 : source_(buffer_.data(), buffer_.size())};
    bytes_read_ += rest_.size();
    ended_ = rest_.empty();
    return !ended_;
  }

  // The next byte that is not white space.
  int peek() {
    for (;; rest_.remove_prefix(1)) {
      const int byte = next_byte();
      if (byte != ' ' && byte != '\n' && byte != '\r' && byte != '\t') return byte;
      if (byte != '\n') continue;
      ++line_;
      line_start_ = bytes_read_ - rest_.size() + 1;
    }
  }

  bool accept(int symbol) { return peek() == symbol && take() == symbol; }

  // Appends what stands between a string's quotes, and tells whether it holds an escape.
  bool append_undecoded(std::string& out) {
    expect('"');
    bool has_escape = false;
    while (next_byte() != kEnd) {
      const std::string_view unquoted = rest_.substr(0, rest_.find('"'));
      const std::string_view plain = unquoted.substr(0, unquoted.find('\\'));
      out += plain;
      rest_.remove_prefix(plain.size());
      if (rest_.empty()) continue;
      if (take() == '"') return has_escape;
      if (next_byte() == kEnd) break;
      out += '\\';
      out += take();
      has_escape = true;
    }
    fail("a string is not closed");
  }

  Json decode(const std::string& token) {
    Json scalar = Json::parse(token, nullptr, false);
    if (scalar.is_discarded()) fail("expected a JSON value but found " + quote(token));
    const bool is_integer = scalar.is_number() && token.find_first_of(".eE") == token.npos;
    return is_integer && std::abs(scalar.get<double>()) >= 0x1p63 ? Json(INT64_MAX) : scalar;
  }

  const ByteSource& source_;
  std::string buffer_ = std::string(1 << 16, ' ');
  std::string_view rest_;
  bool ended_ = false;
  std::size_t bytes_read_ = 0, line_ = 1, line_start_ = 0, depth_ = 0;
};

}  // namespace gbcert::checker

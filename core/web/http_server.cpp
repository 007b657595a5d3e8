#include "core/web/http_server.h"

#include "core/base/error.h"
#include "core/platform/process.h"
#include "core/web/requests.h"

#include <utility> // Boost 1.74 uses it without including it.
// clang-format off
#include <boost/asio/ip/tcp.hpp>
#include <boost/asio/steady_timer.hpp>
#include <boost/asio/write.hpp>
#include <boost/beast/core/flat_buffer.hpp>
#include <boost/beast/http.hpp>
// clang-format on

#include <fstream>
#include <list>
#include <thread>

namespace frisson::web {
namespace {

namespace asio = boost::asio;
namespace http = boost::beast::http;
using Tcp = asio::ip::tcp;
using Failure = boost::system::error_code;

constexpr const char* contentPolicy =
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; "
    "media-src 'self'; img-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

class Connection;
/// The open connections, of which the first has been quiet for longest.
using Connections = std::list<Connection*>;

class Connection : public std::enable_shared_from_this<Connection> {
public:
    Connection(Tcp::socket socket, Connections& all, const HttpServer::Handler& handler)
        : socket_(std::move(socket)), all_(all), place_(all.insert(all.end(), this)), handler_(handler) {}
    ~Connection() { close(); }
    Connection(const Connection&) = delete;
    Connection& operator=(const Connection&) = delete;

    void read() {
        parser_ = std::make_unique<http::request_parser<http::string_body>>();
        parser_->header_limit(maxHeaderBytes);
        parser_->body_limit(maxBodyBytes);
        restartTimeout();
        http::async_read(
            socket_, buffer_, *parser_,
            [self = shared_from_this()](Failure failure, std::size_t) { self->handle(failure); });
    }

    void close() {
        if (std::exchange(isOpen_, false)) {
            all_.erase(place_);
            Failure ignored;
            std::ignore = socket_.close(ignored);
        }
    }

private:
    void restartTimeout() {
        if (isOpen_) {
            all_.splice(all_.end(), all_, place_);
        }
        timer_.expires_after(connectionTimeout);
        timer_.async_wait([weak = weak_from_this()](Failure cancelled) {
            if (const auto self = cancelled ? nullptr : weak.lock()) {
                self->close();
            }
        });
    }

    void handle(Failure failure) {
        http::request<http::string_body> message = parser_->release();
        keepsAlive_ = !failure && message.keep_alive();
        range_ = std::string(message[http::field::range]);
        const bool isGet = message.method() == http::verb::get;
        if (failure == http::error::body_limit || failure == http::error::header_limit) {
            send(refusal(Status::TooLarge));
        } else if (failure) {
            close();
        } else if (!isGet && message.method() != http::verb::post) {
            keepsAlive_ = false;
            send(refusal(Status::BadRequest));
        } else {
            const std::string target(message.target());
            // The response's handler takes the connection along, so that it is never destroyed on another
            // thread.
            auto self = std::make_shared<std::shared_ptr<Connection>>(shared_from_this());
            handler_({isGet ? Method::Get : Method::Post, target.substr(0, target.find('?')),
                      std::move(message.body())},
                     [self, executor = socket_.get_executor()](Response response) {
                         asio::post(executor, [connection = std::move(*self),
                                               response = std::move(response)]() mutable {
                             connection->send(std::move(response));
                         });
                     });
        }
    }

    /// Opens the response's file at the range that was asked for, and returns the header that states it.
    std::string openFile(Response& response) {
        std::error_code missing;
        const std::uint64_t size = std::filesystem::file_size(response.file, missing);
        const std::optional<ByteRange> range = missing ? std::nullopt : parseRange(range_, size);
        if (!range) {
            response = refusal(missing ? Status::NotFound : Status::RangeNotSatisfiable);
            return {};
        }
        file_.open(response.file, std::ios::binary);
        file_.seekg(static_cast<std::streamoff>(range->first));
        bytesLeft_ = range->count;
        if (range_.empty()) {
            return "Accept-Ranges: bytes\r\n";
        }
        response.status = Status::PartialContent;
        return Text("Content-Range: bytes %1-%2/%3\r\n")
            .with(range->first, range->first + range->count - 1, size);
    }

    void send(Response response) {
        bytesLeft_ = 0;
        const std::string rangeHeader = response.file.empty() ? "" : openFile(response);
        const auto status = static_cast<int>(response.status);
        output_ = Text("HTTP/1.1 %1 %2\r\nContent-Type: %3\r\nContent-Length: %4\r\n%5Connection: %6\r\n"
                       "Content-Security-Policy: %7\r\nX-Content-Type-Options: nosniff\r\nReferrer-Policy: "
                       "no-referrer\r\n"
                       "Cache-Control: %8\r\n\r\n")
                      .with(status, std::string(http::obsolete_reason(http::int_to_status(status))),
                            response.contentType, response.body.size() + bytesLeft_, rangeHeader,
                            keepsAlive_ ? "keep-alive" : "close", contentPolicy,
                            bytesLeft_ > 0 ? "private, max-age=3600" : "no-store") +
                  response.body;
        write();
    }

    void write() {
        restartTimeout();
        asio::async_write(socket_, asio::buffer(output_),
                          [self = shared_from_this()](Failure failure, std::size_t) {
                              if (failure) {
                                  self->close();
                              } else {
                                  self->goOn();
                              }
                          });
    }

    void goOn() {
        constexpr std::uint64_t partBytes = std::uint64_t{64} * 1024;
        if (bytesLeft_ > 0) {
            output_.resize(std::min(bytesLeft_, partBytes));
            bytesLeft_ -= output_.size();
            if (file_.read(output_.data(), std::ssize(output_))) {
                write();
            }
            return;
        }
        file_ = {};
        output_ = std::string();
        if (keepsAlive_) {
            read();
        } else {
            Failure ignored;
            std::ignore = socket_.shutdown(Tcp::socket::shutdown_send, ignored);
            discardInput();
        }
    }

    /// Closing with unread input would reset the connection before the client has read a refusal.
    void discardInput() {
        output_.resize(maxHeaderBytes);
        socket_.async_read_some(asio::buffer(output_),
                                [self = shared_from_this()](Failure failure, std::size_t count) {
                                    self->discarded_ += count;
                                    if (!failure && self->discarded_ < 16 * maxBodyBytes) {
                                        self->discardInput();
                                    }
                                });
    }

    Tcp::socket socket_;
    asio::steady_timer timer_{socket_.get_executor()};
    Connections& all_;
    Connections::iterator place_;
    const HttpServer::Handler& handler_;
    bool isOpen_ = true;
    boost::beast::flat_buffer buffer_{maxHeaderBytes + maxBodyBytes};
    std::unique_ptr<http::request_parser<http::string_body>> parser_;
    bool keepsAlive_ = false;
    std::string range_;
    std::string output_;
    std::ifstream file_;
    std::uint64_t bytesLeft_ = 0;
    std::size_t discarded_ = 0;
};

} // namespace

class HttpServer::Listener {
public:
    Listener(const std::string& host, Port port, Handler handler) : handler_(std::move(handler)) {
        platform::raiseOpenFileLimit();
        try {
            const Tcp::endpoint wanted(asio::ip::make_address(host == "localhost" ? "127.0.0.1" : host),
                                       static_cast<std::uint16_t>(port));
            acceptor_ = Tcp::acceptor(context_, wanted);
            address = acceptor_.local_endpoint();
        } catch (const boost::system::system_error& failure) {
            throw Error(tr("cannot listen on %1, port %2: %3")
                            .with(excerpt(host), static_cast<int>(port), failure.code().message()));
        }
        accept();
        thread_ = std::jthread([this] { context_.run(); });
    }

    void stop() {
        context_.stop();
        thread_ = {};
    }

    Tcp::endpoint address;

private:
    void accept() {
        acceptor_.async_accept([this](Failure failure, Tcp::socket socket) {
            // Accepting fails if the process has no file left to open.
            if (!connections_.empty() && (failure || connections_.size() >= maxConnections)) {
                connections_.front()->close();
            }
            if (!failure) {
                std::ignore = socket.set_option(Tcp::no_delay(true), failure);
                std::make_shared<Connection>(std::move(socket), connections_, handler_)->read();
            }
            accept();
        });
    }

    Handler handler_;
    Connections connections_;
    asio::io_context context_{1};
    Tcp::acceptor acceptor_{context_};
    std::jthread thread_;
};

Port freePortFrom(const std::string& host, Port wanted) {
    asio::io_context context;
    for (int port = static_cast<int>(wanted); port < static_cast<int>(wanted) + 10; ++port) {
        try {
            const Tcp::acceptor probe(context,
                                      {asio::ip::make_address(host), static_cast<std::uint16_t>(port)});
            return static_cast<Port>(port);
        } catch (const boost::system::system_error&) {
            continue;
        }
    }
    return Port::Any;
}

HttpServer::HttpServer(const std::string& host, Port port, Handler handler)
    : listener_(std::make_unique<Listener>(host, port, std::move(handler))) {}

HttpServer::~HttpServer() {
    stop();
}

Port HttpServer::port() const {
    return Port{listener_->address.port()};
}

bool HttpServer::isOnLoopback() const {
    return listener_->address.address().is_loopback();
}

void HttpServer::stop() {
    listener_->stop();
}

} // namespace frisson::web

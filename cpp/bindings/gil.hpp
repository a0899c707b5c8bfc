// Giving up the GIL and taking it back, safely while the interpreter exits.
//
// Before Python 3.14, a daemon thread that asks for the GIL then is unwound by force, which aborts the
// process at the first noexcept frame or catch (...). Such a thread sleeps instead, as later versions make
// it.
#pragma once

#include <pybind11/pybind11.h>

#include <chrono>
#include <exception>
#include <thread>

namespace stableridge::bindings {

/// Calls `work`, and never returns if the thread is ended in it.
template <class Work>
void unless_ended(const Work& work) {
  struct Watch {
    ~Watch() {
      // That unwinding is no C++ exception, so it leaves their count as it was.
      while (!done && std::uncaught_exceptions() == exceptions)
        std::this_thread::sleep_for(std::chrono::hours(1));
    }

    int exceptions = std::uncaught_exceptions();
    bool done = false;
  } watch;
  work();
  watch.done = true;
}

template <class Work>
void with_gil(const Work& work) {
  struct Held {
    Held() {
      unless_ended([this] { state = PyGILState_Ensure(); });
    }
    ~Held() { PyGILState_Release(state); }

    PyGILState_STATE state{};
  } const held;
  unless_ended(work);  // Python code gives the GIL up and takes it back
}

template <class Work>
void without_gil(const Work& work) {
  struct Released {
    ~Released() {
      unless_ended([this] { PyEval_RestoreThread(state); });
    }

    PyThreadState* state = PyEval_SaveThread();
  } const released;
  work();
}

}  // namespace stableridge::bindings

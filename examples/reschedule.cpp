// libetmax inside a live scheduler, with a rolling horizon. Orders arrive, change and are
// cancelled. After each event the jobs that have started leave the instance, and the others are
// planned again.
#include <etmax/etmax.h>

#include <algorithm>
#include <chrono>
#include <future>
#include <iomanip>
#include <iostream>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

namespace {

struct Release {
    void operator()(etmax_instance *instance) const {
        etmax_instance_free(instance);
    }
    void operator()(etmax_solver *solver) const {
        etmax_solver_free(solver);
    }
    void operator()(etmax_schedule *schedule) const {
        etmax_schedule_free(schedule);
    }
};
using Shop = std::unique_ptr<etmax_instance, Release>;
using Solver = std::unique_ptr<etmax_solver, Release>;
using Plan = std::unique_ptr<etmax_schedule, Release>;

// Every call that can fail takes the error last, so one wrapper turns all failures into exceptions.
template <typename Function, typename... Arguments>
void call(Function function, Arguments... arguments) {
    etmax_error error = ETMAX_ERROR_INIT;
    if (function(arguments..., &error) != ETMAX_OK) {
        throw std::runtime_error(error.message);
    }
}

struct Order {
    std::string name;
    std::vector<int64_t> minutes; // on the saw and the lathe
    int64_t due;
};

const size_t MACHINES = 2;

class Scheduler {
  public:
    explicit Scheduler(std::chrono::milliseconds limit) : patience(limit) {
        etmax_instance *instance = nullptr;
        call(etmax_instance_create, 0U, MACHINES, nullptr, nullptr, &instance);
        shop.reset(instance);
        etmax_solver *created = nullptr;
        call(etmax_solver_create, &created);
        solver.reset(created);
    }

    void add(const Order &order) {
        call(etmax_instance_add_job, shop.get(), order.name.c_str(), order.minutes.data(),
             order.minutes.size(), order.due, 0);
    }

    void change(const Order &order) {
        size_t job = find(order.name);
        call(etmax_instance_set_job_times, shop.get(), job, order.minutes.data(),
             order.minutes.size());
        call(etmax_instance_set_due_window, shop.get(), job, order.due, order.due);
    }

    void remove(const std::string &name) {
        call(etmax_instance_remove_job, shop.get(), find(name));
    }

    // All that remains of the past is when each machine comes free. Call it before any edit, while
    // the plan's indices still hold.
    void advance_to(int64_t now) {
        std::vector<std::string> started;
        while (started.size() < etmax_schedule_jobs(plan.get()) &&
               etmax_schedule_start(plan.get(), started.size(), 0) < now) {
            started.emplace_back(name_at(plan, started.size()));
        }
        std::vector<int64_t> ready(MACHINES);
        for (size_t machine = 0; machine < MACHINES; machine++) {
            int64_t busy = started.empty()
                               ? etmax_instance_ready_time(shop.get(), machine)
                               : etmax_schedule_end(plan.get(), started.size() - 1, machine);
            ready[machine] = std::max(now, busy);
        }
        call(etmax_instance_set_ready_times, shop.get(), ready.data(), ready.size());
        for (const std::string &name : started) {
            remove(name);
        }
    }

    // Solves in the background. This thread stands for a user who presses Stop after a while.
    void replan() {
        call(etmax_solver_set_progress, solver.get(), show_progress, this);
        etmax_solver_clear_cancel(solver.get()); // an earlier Stop may have come too late
        std::future<Plan> result = std::async(std::launch::async, [this] {
            etmax_schedule *best = nullptr;
            call(etmax_solve, solver.get(), shop.get(), &best);
            return Plan(best);
        });
        if (result.wait_for(patience) == std::future_status::timeout) {
            etmax_solver_cancel(solver.get());
        }
        plan = result.get(); // a cancelled solve still gives its best plan
        // The next solve starts from what is left of this order, whatever happens to the jobs.
        call(etmax_solver_set_partial_warm_start, solver.get(), shop.get(),
             etmax_schedule_sequence(plan.get()), etmax_schedule_jobs(plan.get()));
    }

    void print(const std::string &title) const {
        std::cout << title << ": " << etmax_outcome_name(etmax_solver_outcome(solver.get()))
                  << ", at most " << etmax_schedule_max_earliness(plan.get()) << " early and "
                  << etmax_schedule_max_tardiness(plan.get()) << " late\n"
                  << "       job   saw until lathe until   due\n";
        for (size_t position = 0; position < etmax_schedule_jobs(plan.get()); position++) {
            std::cout << std::setw(10) << name_at(plan, position);
            for (size_t machine = 0; machine < MACHINES; machine++) {
                std::cout << std::setw(6) << etmax_schedule_start(plan.get(), position, machine)
                          << std::setw(6) << etmax_schedule_end(plan.get(), position, machine);
            }
            size_t job = etmax_schedule_sequence(plan.get())[position];
            std::cout << std::setw(6) << etmax_instance_due(shop.get(), job) << '\n';
        }
    }

  private:
    // A name stays with its job, and an index does not.
    size_t find(const std::string &name) const {
        size_t job = 0;
        call(etmax_instance_find_job, shop.get(), name.c_str(), &job);
        return job;
    }

    const char *name_at(const Plan &in, size_t position) const {
        return etmax_instance_name(shop.get(), etmax_schedule_sequence(in.get())[position]);
    }

    // Runs on the solving thread, and no exception may leave it. A display would be handed the
    // plan.
    static bool show_progress(const etmax_progress *progress, void *context) noexcept {
        const Scheduler &self = *static_cast<const Scheduler *>(context);
        etmax_schedule *so_far = nullptr;
        if (etmax_solver_best_so_far(self.solver.get(), &so_far, nullptr) == ETMAX_OK) {
            Plan best(so_far);
            std::clog << "  best " << progress->objective << ", bound " << progress->lower_bound
                      << ':';
            for (size_t position = 0; position < etmax_schedule_jobs(so_far); position++) {
                std::clog << ' ' << self.name_at(best, position);
            }
            std::clog << '\n';
        }
        return true;
    }

    std::chrono::milliseconds patience;
    Shop shop;
    Solver solver;
    Plan plan;
};

enum class Kind { arrives, changes, is_cancelled };

struct Event {
    int64_t minute;
    Kind kind;
    Order order;
};

void handle(Scheduler &scheduler, const Event &event) {
    std::string title = "Minute " + std::to_string(event.minute) + ", " + event.order.name;
    scheduler.advance_to(event.minute);
    if (event.kind == Kind::arrives) {
        scheduler.add(event.order);
        title += " arrives";
    } else if (event.kind == Kind::changes) {
        scheduler.change(event.order);
        title += " changes";
    } else {
        scheduler.remove(event.order.name);
        title += " is cancelled";
    }
    scheduler.replan();
    scheduler.print(title);
}

void run(std::chrono::milliseconds patience) {
    const std::vector<Order> morning = {{"axle", {20, 55}, 90},   {"flange", {40, 35}, 120},
                                        {"frame", {45, 30}, 150}, {"housing", {60, 50}, 230},
                                        {"cover", {50, 20}, 260}, {"bracket", {35, 15}, 300},
                                        {"shaft", {30, 60}, 350}, {"gear", {25, 45}, 390}};
    const std::vector<Event> day = {{40, Kind::arrives, {"RUSH", {15, 20}, 160}},
                                    {100, Kind::changes, {"gear", {40, 60}, 300}},
                                    {150, Kind::is_cancelled, {"shaft", {}, 0}},
                                    {420, Kind::arrives, {"pulley", {25, 40}, 480}}};
    Scheduler scheduler(patience);
    for (const Order &order : morning) {
        scheduler.add(order);
    }
    scheduler.replan();
    scheduler.print("Minute 0, the morning's orders");
    for (const Event &event : day) {
        handle(scheduler, event);
    }
}

} // namespace

int main(int argc, char **argv) {
    try {
        run(std::chrono::milliseconds(argc > 1 ? std::stol(argv[1]) : 2000));
    } catch (const std::runtime_error &error) {
        std::cerr << "etmax-reschedule: " << error.what() << '\n';
        return 1;
    } catch (const std::logic_error &) {
        std::cerr << "usage: etmax-reschedule [MILLISECONDS before a solve is cancelled]\n";
        return 2;
    }
    return 0;
}

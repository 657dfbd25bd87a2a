#include "subproblem/general/section.h"

#include "support/alloc.h"

bool etmax_section_open(etmax_section *section, const etmax_fm_question *question, int32_t bits) {
    const etmax_fm_shop *shop = question->shop;
    int32_t most = (int32_t)etmax_min(shop->jobs, ETMAX_MOST_MEMBERS);
    *section = (etmax_section){
        .question = question,
        .bits = bits,
        .job = etmax_alloc((size_t)most, sizeof(int32_t)),
        .member = etmax_alloc((size_t)shop->jobs, sizeof(int32_t)),
        .by_deadline = etmax_alloc(etmax_row(shop, most), sizeof(etmax_section_task)),
    };
    return section->job && section->member && section->by_deadline;
}

void etmax_section_close(etmax_section *section) {
    free(section->job);
    free(section->member);
    free(section->by_deadline);
}

void etmax_take_section(etmax_section *section, etmax_window times, int32_t most) {
    const etmax_fm_question *question = section->question;
    const etmax_fm_shop *shop = question->shop;
    section->count = 0;
    section->busy_until = -ETMAX_NEVER;
    section->open_from = ETMAX_NEVER;
    for (const int32_t *job = question->by_opening; job < question->by_opening + shop->jobs;
         job++) {
        etmax_window window = question->window[*job];
        section->member[*job] = ETMAX_NO_JOB;
        if (window.closes < times.opens) {
            section->busy_until = etmax_max(section->busy_until, window.closes);
        } else if (window.opens > times.closes || section->count == most) {
            section->open_from = etmax_min(section->open_from, window.opens);
        } else {
            section->member[*job] = section->count;
            section->job[section->count++] = *job;
        }
    }
    for (int32_t machine = 0; machine < shop->machines; machine++) {
        const int32_t *job = etmax_order_on(shop, question->by_deadline, machine);
        etmax_section_task *task = etmax_tasks_on(section, machine);
        for (const etmax_section_task *end = task + section->count; task < end; job++) {
            if (section->member[*job] != ETMAX_NO_JOB) {
                *task++ =
                    (etmax_section_task){etmax_fm_deadline(question, *job, machine),
                                         etmax_time_on(shop, *job, machine), section->member[*job]};
            }
        }
    }
}

#include "subproblem/general/members.h"

#include "support/alloc.h"

bool etmax_members_open(etmax_members *members, const etmax_fm_question *question, int32_t bits) {
    const etmax_fm_shop *shop = question->shop;
    int32_t most = (int32_t)etmax_min(shop->jobs, ETMAX_MOST_MEMBERS);
    *members = (etmax_members){
        .question = question,
        .bits = bits,
        .count = most,
        .job = question->by_opening,
        .member = etmax_alloc((size_t)most, sizeof(int32_t)),
        .by_deadline = etmax_alloc(etmax_row(shop, most), sizeof(etmax_member_task)),
    };
    return members->member && members->by_deadline;
}

void etmax_members_close(etmax_members *members) {
    free(members->member);
    free(members->by_deadline);
}

void etmax_number_members(etmax_members *members) {
    const etmax_fm_question *question = members->question;
    const etmax_fm_shop *shop = question->shop;
    for (int32_t member = 0; member < members->count; member++) {
        members->member[members->job[member]] = member;
    }
    for (int32_t machine = 0; machine < shop->machines; machine++) {
        const int32_t *job = etmax_order_on(shop, question->by_deadline, machine);
        etmax_member_task *task = etmax_tasks_on(members, machine);
        for (const int32_t *end = job + members->count; job < end; job++) {
            *task++ =
                (etmax_member_task){etmax_fm_deadline(question, *job, machine),
                                    etmax_time_on(shop, *job, machine), members->member[*job]};
        }
    }
}

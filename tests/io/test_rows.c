/* Telling jobs from totals, remarks and damaged rows. */
#include "support/reading.h"

#define PLAIN "job,p1,p2,due\nA,7,3,20\nB,2,9,15\n"

static void rows_without_a_job_are_skipped(void **state) {
    (void)state;
    static const accepted cases[] = {
        {"job,p1,p2,due\n\nA,7,3,20\n,,,\n# later\nB,2,9,15\n\n", PLAIN, NULL},
        {"job,p1,p2,due\nA,7,3,20\nB,2,9,15\nTotal,9,12,\n", PLAIN,
         "skipped 1 row without a job, on line 4: 'Total'"},
        {"job,p1,p2,due\nA,7,3,20\nB,2,9,15\nGrand "
         "total:,9,12,35\nAverage,4.5,6,17.5\nMax,7,9,20\n",
         PLAIN, "skipped 3 rows"},
        {"job,p1,p2,due\nA,7,3,20\nSum week 1,7,3,20\nB,2,9,15\nSum week 2,2,9,15\nSumme,9,12,35\n",
         PLAIN, "skipped 3 rows"},
        {"job,p1,p2,due\nA,7,3,20\nB,2,9,15\n,9,12,35\n", PLAIN, "skipped 1 row"},
        {"job,p1,p2,due\nA,7,3,20\nB,2,9,15\nTOTAL,=SUM(B2:B3),=SUM(C2:C3),\n", PLAIN,
         "skipped 1 row"},
        {"job,p1,p2,due\nTotal,9,12,\nA,7,3,20\nB,2,9,15\n", PLAIN, "skipped 1 row"},
        {"no,job,p1,p2,due\n1,A,7,3,20\n2,B,2,9,15\nTotal,,9,12,35\n", PLAIN, "skipped 1 row"},
        {"p1,due\n7,20\n2,15\n4,9\n13,\n", "job,p1,due\n1,7,20\n2,2,15\n3,4,9\n", "skipped 1 row"},
        {"job,p1,p2,due\nA,7,3,20\njob,p1,p2,due\nB,2,9,15\n", PLAIN, "on line 3: 'job'"},
        {"job,p1,p2,due\nRush:,,,\nA,7,3,20\nB,2,9,15\nPrinted by the planning office\n", PLAIN,
         "skipped 2 rows"},
        {"job,p1,p2,due\nA,7,3,20\nB,2,9,15\n\nConfidential\n(2 rows)\n", PLAIN, "skipped 2 rows"},
        {"job,p1,p2,due\nA,7,3,20\nB,2,9,15\n# C,5,5,30\n", PLAIN, "'# C'"},
        {"job p1 p2 due\nA 7 3 20\nB 2 9 15\n\nall times are hours\n", PLAIN, "skipped 1 row"},
        {"job,p1,p2,due,note\nA,7,3,20\n,,,,continued\nB,2,9,15,\"two\nlines, 3, 4\"\n", PLAIN,
         "skipped 1 row"},
        {"job,p1,p2,due\nA,7,3,20,,\nB,2,9,15\n", PLAIN, NULL},
    };
    check_accepted(NULL, cases, COUNT_OF(cases));
}

static void jobs_that_resemble_other_rows_are_kept(void **state) {
    (void)state;
    static const accepted cases[] = {
        {"job,p1,p2,due\n#101,7,3,20\n#102,2,9,15\n",
         "job,p1,p2,due\n\"#101\",7,3,20\n\"#102\",2,9,15\n", NULL},
        {"job,p1,p2,due\nA,7,3,20\n\"#7\",2,9,15\n", "job,p1,p2,due\nA,7,3,20\n\"#7\",2,9,15\n",
         NULL},
        {"job,p1,p2,due\nA,7,3,20\nB,2,9,15\nTotal rebuild,4,4,30\n",
         "job,p1,p2,due\nA,7,3,20\nB,2,9,15\n'Total rebuild,4,4,30\n",
         "as a job, not as a summary"},
        {"job,p1,p2,due\nA,7,3,20\nB,2,9,15\nMax,4,4,30\n",
         "job,p1,p2,due\nA,7,3,20\nB,2,9,15\n'Max,4,4,30\n", "as a job"},
        {"job,p1,p2,due\nA,7,3,20\nB,2,9,15\n'Total,9,12,35\n",
         "job,p1,p2,due\nA,7,3,20\nB,2,9,15\n'Total,9,12,35\n", NULL},
        {"job,p1,p2,due\nA,7,3,20\nB,2,9,15\nC,1,1,5\nYhteensä,10,13,40\n",
         "job,p1,p2,due\nA,7,3,20\nB,2,9,15\nC,1,1,5\nYhteensä,10,13,40\n",
         "delete it if it holds totals"},
    };
    check_accepted(NULL, cases, COUNT_OF(cases));
}

static void damaged_rows_are_refused(void **state) {
    (void)state;
    static const refused cases[] = {
        {"job,p1,p2,due\nA,7,,20\n", "line 2, column p2: the cell is empty", ETMAX_REMEDY_NONE},
        {"job,p1,p2,due\nA,7,3,20\nB,2,9,15\nC,1,1,\n", "line 4, column due: the cell is empty",
         ETMAX_REMEDY_NONE},
        {"job,p1,p2,due\nA,7,3,20\nB,2,9,15\nC,,,\n", "line 4, column p1: the cell is empty",
         ETMAX_REMEDY_NONE},
        {"job,p1,p2,due\nA,7,3,20\nB,2,9,15\n,1,1,5\n", "line 4, column job: the cell is empty",
         ETMAX_REMEDY_COLUMNS},
        {"job,p1,p2,due\nA,x,y,z\nB,2,9,15\n", "line 2, column p1: 'x'", ETMAX_REMEDY_NONE},
        {"job,p1,p2,due\nA,7,3,20\nB,2,9,15\nC,1,5\n", "line 4, column due: the row ends here",
         ETMAX_REMEDY_NONE},
        {"job,p1,p2,due\nA,7,3,20\nB,2,9,15\nC,1,5,3,20\n",
         "line 4, column 5: the row has 5 cells and the header 4", ETMAX_REMEDY_NONE},
        {"job,p1,p2,due,weight\nA,7,3,20,1\nB,2,15,1\n", "line 3, column weight: the row ends here",
         ETMAX_REMEDY_NONE},
        {"job,p1,p2,due,note\nA,7,3,20,\nB,2,9,1,500,\nC,1,1,5,\n", "line 3, column 6",
         ETMAX_REMEDY_NONE},
        {"job p1 p2 due\nA 7 3 20\nB 2 9 15\nC   9 15\n", "line 4, column due: the row ends here",
         ETMAX_REMEDY_NONE},
        {"job,A,B\np1,7,2\ndue,20\n", "line 3 (due), column 3: the cell is empty",
         ETMAX_REMEDY_NONE},
        {"job,p1,p2,due\nA,7,3,20\nB,2,9,15\n\njob,p2,p1,due,note\nC,1,2,3\n", "line 5",
         ETMAX_REMEDY_NONE},
        {"job p1 p2 due\nA 7 3 20\n\njob p2 p1 due\nC 1 2 3\n", "line 4, column p1: 'p2'",
         ETMAX_REMEDY_NONE},
        {"job,p1,p2,due\nA,7,3,20\nB,2,9,15\nTotal,50,60,70\n", "is not the sum of the rows above",
         ETMAX_REMEDY_NONE},
        {"p1,due\n7,20\n2,15\n4,9\n13,44\n", "job 4, the last, is the sum of the others",
         ETMAX_REMEDY_NONE},
        {"job,p1,p2,due\nA,7,3,20\nB,2,9,15\n#C,5,5,30\n", "could start a comment",
         ETMAX_REMEDY_NONE},
        {"p1,p2,due\n7,3,20\n#N/A,9,15\n", "line 3: '#N/A'", ETMAX_REMEDY_NONE},
        {"job,p1,p2,due,note\nA,7,3,20,\"\nB,2,9,15,\"\n", "look for a stray quote",
         ETMAX_REMEDY_NONE},
        {"job,p1,p2,due\n\"A,7,3,20\nB 12\",2,9,15\n", "look for a stray quote", ETMAX_REMEDY_NONE},
        {"job,p1,p2,due\r\n\"two\r\nlines\",7,3,20\r\n\r\nB,2,x,15\r\n", "line 5, column p2",
         ETMAX_REMEDY_NONE},
    };
    check_refused(NULL, cases, COUNT_OF(cases));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rows_without_a_job_are_skipped),
        cmocka_unit_test(jobs_that_resemble_other_rows_are_kept),
        cmocka_unit_test(damaged_rows_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

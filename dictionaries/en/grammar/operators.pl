% english_operator(Operator, Elements): the verbs that express an operator, outermost first.
% An element is modal(Present, Past, Paraphrase), verb(Words, FormThatItGoverns), adverb(Word) or not.
english_operator(not, [not]).
english_operator(will, [modal(will, would, [be, going, to])]).
english_operator(can, [modal(can, could, [be, able, to])]).
english_operator(may, [modal(may, might, [be, able, to])]).
english_operator(might, [modal(might, might, [be, likely, to])]).
english_operator(must, [modal(must, none, [have, to])]).
english_operator(should, [modal(should, none, [have, to])]).
english_operator(certain, [modal(must, none, [be, sure, to])]).
english_operator(permitted, [modal(may, could, [be, allowed, to])]).
english_operator(prohibited, [not, modal(should, none, [be, allowed, to])]).
english_operator(impossible, [not, modal(can, could, [be, able, to])]).
english_operator(wish, [verb([want, to], base)]).
english_operator(progressive, [verb([be], ing)]).
english_operator(perfect, [verb([have], participle)]).
english_operator(continuative, [verb([have], participle)]).
english_operator(experience, [verb([have], participle)]).
english_operator(never, [adverb(never), verb([have], participle)]).
english_operator(passive, [verb([be], participle)]).
english_operator(want, [verb([want, to], base)]).
english_operator(intend, [verb([try, to], base)]).
english_operator(plan, [verb([plan, to], base)]).
english_operator(decide, [verb([decide, to], base)]).
english_operator(begin, [verb([begin, to], base)]).
english_operator(pretend, [verb([pretend, to], base)]).
english_operator(tend, [verb([tend, to], base)]).
english_operator(seem, [verb([seem, to], base)]).
english_operator(need, [verb([need, to], base)]).
english_operator(just_need, [adverb(just), verb([need, to], base)]).
english_operator(know_how, [verb([know, how, to], base)]).
english_operator(have_no_choice, [verb([have, no, choice, but, to], base)]).
english_operator(scheduled, [verb([be, scheduled, to], base)]).
english_operator(expected, [verb([be, expected, to], base)]).
english_operator(supposed, [verb([be, supposed, to], base)]).
english_operator(known, [verb([be, known, to], base)]).
english_operator(believed, [verb([be, believed, to], base)]).
english_operator(found, [verb([be, found, to], base)]).
english_operator(likely, [verb([be, likely, to], base)]).
english_operator(bound, [verb([be, bound, to], base)]).
english_operator(about_to, [verb([be, about, to], base)]).
english_operator(worth, [verb([be, worth], ing)]).
english_operator(reported, [adverb(reportedly)]).
english_operator(almost, [adverb(almost)]).
english_operator(only, [adverb(only)]).
english_operator(often, [adverb(often)]).
english_operator(habitual, [adverb(often)]).
english_operator(sometimes, [adverb(sometimes)]).
english_operator(going_to, [verb([be, going, to], base)]).
english_operator(have_to, [verb([have, to], base)]).
english_operator(easy, [verb([be, easy, to], base)]).
english_operator(difficult, [verb([be, difficult, to], base)]).
english_operator(would, [modal(would, would, [be, likely, to])]).
english_operator(could, [modal(could, could, [be, able, to])]).
english_operator(would_like, [modal(would, would, [be, going, to]), verb([like, to], base)]).
english_operator(come_to, [verb([come, to], base)]).
english_operator(continue, [verb([continue, to], base)]).
english_operator(stop, [verb([stop], ing)]).
english_operator(ever, [adverb(ever), verb([have], participle)]).
english_operator(ready, [verb([be, ready, to], base)]).
english_operator(feel_like, [verb([feel, like], ing)]).
english_operator(have_no_time, [verb([have, no, time, to], base)]).
english_operator(think_of, [verb([think, of], ing)]).
english_operator(responsible, [verb([be, responsible, for], ing)]).
english_operator(obliged, [verb([be, required, to], base)]).
english_operator(used_to, [verb([use, to], base)]).
english_operator(suggestion, [modal(should, none, [have, to])]).
english_operator(cannot_help, [not, modal(can, could, [be, able, to]), verb([help, but], base)]).
english_operator(extreme, [adverb(extremely)]).
english_operator(barely, [adverb(barely)]).
english_operator(probably, [adverb(probably)]).
english_operator(resolve, [modal(should, none, [have, to])]).
english_operator(usually, [adverb(usually)]).
english_operator(willing, [verb([be, willing, to], base)]).
english_operator(made_possible, [verb([make, it, possible, to], base)]).
english_operator(hard_for, [verb([have, difficulty], ing)]).
english_operator(easily, [adverb(easily)]).
english_operator(unlikely, [verb([be, unlikely, to], base)]).
english_operator(at_risk, [verb([be, at, risk, of], ing)]).
english_operator(intended, [verb([be, intended, to], base)]).
english_operator(able, [verb([be, able, to], base)]).
english_operator(relatively, [adverb(relatively)]).
english_operator(serving, [verb([serve, to], base)]).
english_operator(likelier, [verb([be, more, likely, to], base)]).
english_operator(even, [adverb(even)]).
english_operator(effective, [verb([be, effective, in], ing)]).
english_operator(rarely, [adverb(rarely)]).
english_operator(said, [modal(can, could, [be, able, to]), verb([be, said, to], base)]).
english_operator(finish, [verb([finish], ing)]).

:- encoding(utf8).
:- module(embedded_clause_rules, []).
/** <module> Where an embedded clause begins, and which subjects and topics it leaves

A phrase before an embedded predicate may be that predicate's or a later one's. Each rule here ends
the current clause and leaves the phrase to a higher one. They are tried first, then those of
embedded_phrases.pl and embedded_links.pl, and then clause.pl's.
*/
:- use_module('../../wasp/notation').
:- use_module(conditions).

rule(clause_boundary, clause,
     "A clause reaches across neither a quotation mark nor a full stop.",
     example("그는 “비가 온다”고 말했다."),
     if([category(next, _),
         either([not(reaches(current, next)),
                 [either([stop(next), ending(next, final(_, _))]), not(inside_quotation(next, current))]])]),
     then([drop, attach])).

rule(copula_complement, clause,
     "The copula takes the phrase that it is attached to.",
     example("그는 학생이다."),
     if([marker(next, complement), copula(current), childless(current), phrase_type(next, Type)]),
     then([create(Type, complement), attach(head)])).

rule(leave_noun_modifier, clause,
     "A noun's other modifiers end its adnominal clause.",
     example("그의 새로운 책을 읽었다."),
     if([not(inside_quotation(next, current)), category(parent, noun),
         either([case(next, 의), marker(next, modifier(_)), category(next, determiner),
                 ending(next, adnominal(_)), ending(next, content(_)),
                 [either([marker(next, conjunction(_)), [case(next, 와), not(focus(next, _))]]),
                  not(has_slot(current, 와)),
                  not([class(next, agent), not(adjective(current)), not(class(parent, agent))])],
                 [bare(next), comma(next), not(time_adverbial(next))],
                 [focus(next, and_others), marker(next, none), not(topic(next))],
                 [marker(next, locative(among)), adjective(current)],
                 [word(next, 그리고), category(second, noun), bare(second)]])]),
     then([drop, attach])).

rule(collocation_stays, clause,
     "A phrase that makes a collocation with the predicate is the predicate's.",
     example("키가 큰 사람이 왔다."),
     if([category(next, noun), adjacent(next, current), marker(next, case(Slot)), not(comma(next)),
         collocates(next, current),
         either([[Slot = 가, Role = subject], [Slot = obj, Role = object], Role = oblique])]),
     then([create(np, Role), attach(head)])).

rule(leave_topic_of_modifier, clause,
     "An adnominal or noun clause leaves a topic to the clause above.",
     example("나는 어제 받은 책을 읽었다."),
     if([topic(next), can_leave(next, higher), within(current, stack, Ending),
         either([Ending = adnominal(_), role(current, anchor),
                 [memberchk(Ending, [nominal(_), content(_)]), not(filled(higher, topic)),
                  not([ending(current, nominal(fact)), role(current, subject), not(has_subject(current)),
                       either([is_passive(higher), adjective(higher)])]),
                  not([earlier(next, topic), not(has_subject(current))])]])]),
     then([drop, attach])).

rule(leave_topic_of_sentence, clause,
     "The only topic of a sentence does not lie in a quotation inside a modifier.",
     example("그는 지구가 둥글다고 생각한 첫 사람이었다."),
     if([topic(next), not(earlier(next, topic)), in_modifier(stack), awaited(stack, next, subject),
         within(current, stack, quotation(_))]),
     then([drop, attach])).

rule(leave_parallel_noun, clause,
     "A noun marked 와 is joined to the same noun after it, across that noun's clause.",
     example("나누는 법과 협력하는 법을 배웠다."),
     if([either([marker(next, conjunction(_)), case(next, 와)]), ending(current, adnominal(_)),
         word(next, Word),
         word(parent, Word), ending(second, adnominal(_))]),
     then([drop, attach])).

rule(leave_speaker, clause,
     "A topic before a quotation is the speaker, unless there is another.",
     example("그는 비가 온다고 말했다."),
     if([either([within(current, stack, quotation(_)), ending(current, link(saying))]),
         either([topic(next), case(next, 가)]), can_leave(next, higher),
         speaker_missing(current, stack, next), not(earlier(next, topic)), not(earlier(next, subject)),
         either([[subjects_full(current), not(ending(current, link(_)))],
                 [either([topic(next), not(adjacent(next, current))]),
                  not([word(higher, 하), not(tensed(higher))]),
                  not([case(next, 가), class(higher, think), ending(higher, final(_, spoken)),
                       not(tensed(higher))]),
                  either([class(next, agent), class(next, territory), kind(next, name),
                          class(next, information), class(next, document), kind(next, literal),
                          has_subject(current), has_subject(higher),
                          [topic(next), holds_subject(current), class(higher, say), tensed(higher)],
                          [topic(next), class(higher, say), tensed(higher),
                           either([class(next, entity), class(next, place)])]])]])]),
     then([drop, attach])).

rule(leave_giver_of_order, clause,
     "Someone named before a quoted order or proposal is the one who made it.",
     example("엄마가 빨리 오래요."),
     if([case(next, 가), class(next, agent), can_leave(next, higher), not(has_subject(higher)),
         not(earlier(next, topic)), not(earlier(next, subject)),
         either([ending(current, quotation(proposal)), [ending(current, quotation(_)), orders(current)]])]),
     then([drop, attach])).

rule(leave_what_is_explained, clause,
     "이는, 그것은 or 이유는 before a reason belongs to the 때문이다 that ends it.",
     example("이는 기차가 싸고 편하기 때문이다."),
     if([topic(next), ending(current, link(_)), can_leave(next, higher), explains(higher),
         not(filled(higher, topic)),
         either([word(next, 이), word(next, 그것), word(next, 이것), class(next, reason)])]),
     then([drop, attach])).

rule(leave_what_is_defined, clause,
     "A goal, a method or a clause in 것은 belongs to the 것이다 that says what it is.",
     example("중요한 것은 잘 먹고 잘 자는 것이다."),
     if([topic(next), ending(current, link(_)), can_leave(next, higher), defines(higher),
         not(filled(higher, topic)), not(earlier(next, topic)),
         either([ending(next, nominal(_)), class(next, idea), word_in(next, trait_noun),
                 class(next, difference), class(next, role), class(next, duty),
                 class(next, desire), word(next, 일)])]),
     then([drop, attach])).

rule(leave_topic_of_link, clause,
     "An adverbial clause leaves a topic to a later clause that has no subject.",
     example("그는 비가 와서 집에 있었다."),
     if([topic(next), ending(current, link(_)), can_leave(next, higher),
         not(filled(higher, topic)), not(earlier(next, topic)),
         not([ending(next, nominal(_)), adjective(current), not(has_subject(current)), is_action(higher)]),
         not([addresses(higher), not(kind(next, pronoun)), not(has_subject(current))]),
         either([not(has_subject(higher)), [ending(current, link(respect)), not(subjects_full(higher))],
                 [has_subject(current), either([not(subjects_full(higher)), subject_wanted(stack, next)])]]),
         either([[has_subject(current), not(takes_second_subject(current)), not(adjective(current))],
                 subordinated(current, stack)])]),
     then([drop, attach])).

rule(leave_second_subject, clause,
     "A clause with a subject leaves another to the clause above.",
     example("그가 내가 산 책을 읽었다."),
     if([either([case(next, 가), [topic(next), filled(current, topic)]]), subjects_full(current),
         can_leave(next, higher)]),
     then([drop, attach])).

rule(leave_unwanted_topic, clause,
     "A clause with a subject leaves a topic, or someone named with no marker, to a clause that has none.",
     example("너 버스가 도착한 것을 알아?"),
     if([marker(next, none), category(next, noun),
         either([topic(next), class(next, human), [focus(next, also), not(time_adverbial(next))]]),
         subjects_full(current), either([not(adjective(current)), class(next, human)]),
         either([topic(next), not(takes_object(current))]), subject_wanted(stack, next)]),
     then([drop, attach])).

rule(leave_subject_of_adjective, clause,
     "An adjective describes its noun, and leaves a phrase marked 이/가 to a clause that lacks one.",
     example("그가 예쁜 꽃을 샀다."),
     if([case(next, 가), ending(current, adnominal(_)), can_leave(next, higher),
         either([[copula(current), filled(current, complement), not(has_content(parent))],
                 [has_subject(current), not(class(next, agent))],
                 [class(current, need), acts(next), not(acts(parent)), not(class(parent, place)),
                  not(class(parent, event)), not(has_subject(higher))],
                 [adjective(current),
                  either([class(parent, attribute), class(parent, quantity), class(parent, value)]),
                  either([class(next, entity), class(next, place)]), not(class(next, body)),
                  not(has_subject(higher))],
                 [filled(current, unmarked), word_in(current, existence), acts(next),
                  subject_wanted(stack, next),
                  not(word_in(parent, never_subject)), not(class(parent, fact)), not(class(parent, reason))],
                 [adjective(current), filled(current, link), subject_wanted(stack, next)],
                 [filled(current, unmarked), word_in(current, existence), not(has_content(parent)),
                  subject_wanted(stack, next)],
                 [adjective(current), not([takes_second_subject(current), not(word(current, 많))]),
                  awaited(stack, next, subject),
                  either([class(next, agent), kind(next, name), kind(next, pronoun),
                          subject_wanted(stack, next)]),
                  not([class(next, attribute), either([adjacent(next, current), earlier(next, topic)])]),
                  not(class(next, body))]])]),
     then([drop, attach])).

rule(leave_subject_of_relative, clause,
     "Where the modified noun is the likelier subject, a phrase marked 이/가 is left to the clause above.",
     example("그가 책을 읽는 아이를 보았다."),
     if([case(next, 가), can_leave(next, higher), subject_relative(current, stack, next)]),
     then([drop, attach])).

rule(leave_focused_subject, clause,
     "A phrase with 도 or 조차 is left, as a subject would be, by a modifier that needs no more.",
     example("아이도 책을 읽는 사람을 보았다."),
     if([marker(next, none), either([focus(next, also), focus(next, even)]), category(next, noun),
         not(time_adverbial(next)), can_leave(next, higher), subject_relative(current, stack, next)]),
     then([drop, attach])).

rule(leave_subject_of_phrase, clause,
     "A clause of manner or purpose shares its subject with the clause above.",
     example("그가 책을 사러 갔다."),
     if([can_leave(next, higher), not(has_subject(higher)),
         either([[case(next, 가),
                  either([not(adjacent(next, current)), [is_action(current), not(acts(next))]])],
                 [bare(next), sense_role_of(next, personal)]]),
         either([[ending(current, link(Link)),
                  either([memberchk(Link, [purpose, state, without, means, respect]),
                          [memberchk(Link, [sequence, and_then]), not(comma(current)),
                           not(filled(current, oblique)), filled(current, object)],
                          [memberchk(Link, [manner, so_that]), not(earlier(next, topic)),
                           not(earlier(next, subject))]])],
                 [either([ending(current, adnominal(purpose)), ending(current, adnominal(intention)),
                          [ending(current, link(extent)), class(next, agent)]]),
                  subject_wanted(stack, next)],
                 [ending(current, nominal(activity)), subject_wanted(stack, next),
                  not(class(higher, want))]])]),
     then([drop, attach])).

rule(leave_subject_of_complement, clause,
     "Whoever begins, stops or likes doing something is the subject of both verbs.",
     example("개가 짖는 것을 멈췄다."),
     if([case(next, 가), ending(current, nominal(_)), case(current, obj), can_leave(next, higher),
         subject_wanted(stack, next),
         either([class(higher, begin), class(higher, end), class(higher, try), class(higher, learn),
                 class(higher, decide),
                 [class(next, agent), either([class(higher, like), class(higher, dislike)])]])]),
     then([drop, attach])).

rule(leave_one_of_them, clause,
     "In A가 …ㄴ 것 중 가장 크다, A is compared with the things and is not the subject of their clause.",
     example("이 다리가 지금까지 지어진 것 중 가장 길다."),
     if([case(next, 가), ending(current, nominal(_)), not(acts(next)), subject_wanted(stack, next),
         either([marker(current, locative(among)), marker(current, relation(among))])]),
     then([drop, attach])).

rule(leave_subject_of_skill, clause,
     "Whoever knows or learns how to do something is the subject of both verbs.",
     example("아이가 글을 읽는 법을 배웠다."),
     if([case(next, 가), class(next, agent), ending(current, adnominal(_)),
         either([word(parent, 법), word(parent, 방법)]), role(parent, object), can_leave(next, higher),
         not(has_subject(higher)), either([class(higher, know), class(higher, learn)])]),
     then([drop, attach])).

rule(leave_author_of_content, clause,
     "Someone named before a claim, a plan or a request is the one who makes it.",
     example("정부가 세금을 낮추겠다는 계획을 발표했다."),
     if([case(next, 가), acts(next), within(current, stack, content(_)), can_leave(next, higher),
         not(adjacent(next, current)), subject_wanted(stack, next), object_awaited(stack, Noun, Verb),
         either([class(Verb, communication), class(Verb, send), class(Verb, making), class(Verb, decide)]),
         not(is_passive(Verb)), not(class(Noun, fact)), not(class(Noun, news))]),
     then([drop, attach])).

:- encoding(utf8).
:- module(embedded_clause_rules, []).
/** <module> Where an embedded clause begins

A phrase before an embedded predicate may be that predicate's or a later one's. Each rule here ends
the current clause and leaves the phrase to a higher one. They are tried before clause.pl's.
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
     if([either([marker(next, conjunction(_)), case(next, 와)]), ending(current, adnominal(_)), word(next, Word),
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
         either([ending(next, nominal(_)), class(next, idea), word_in(next, trait_noun), class(next, difference), class(next, role), class(next, duty),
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

rule(leave_negative_word, clause,
     "아무도 or 전혀 belongs to the predicate that is negated.",
     example("나는 결코 책을 훔친 사람을 용서하지 않겠다."),
     if([negation_awaited(current, stack, next)]),
     then([drop, attach])).

rule(leave_from_bare_quotation, clause,
     "In A를 B라고 부르다, only B is quoted.",
     example("사람들은 그를 영웅이라고 부른다."),
     if([copula(current), ending(current, quotation(_)), not(has_subject(current)), can_leave(next, higher),
         either([case(next, obj), oblique(next), category(next, adverb),
                 [either([topic(next), case(next, 가)]), class(higher, call)]]),
         not(earlier(next, subject))]),
     then([drop, attach])).

rule(leave_addressee, clause,
     "Someone marked 에게 before a quotation or a request is the one it is said to.",
     example("그는 나에게 집에 가라고 말했다."),
     if([either([case(next, 에게), [case(next, 에), class(next, group), not(has_slot(current, 에))]]),
         either([within(current, stack, quotation(_)), ending(current, link(so_that)),
                 ending(current, nominal(_))]),
         either([not(has_slot(current, 에게)), filled(current, topic),
                 [ending(current, quotation(_)), asks_favour(current)],
                 ending(current, nominal(prospective))]),
         not([earlier(next, subject), earlier(next, topic)]),
         not([ending(second, link(and)), not(tensed(second)), not(orders(current))]),
         either([awaited(stack, next, slot(에게)),
                 [can_leave(next, higher), class(higher, communication)]])]),
     then([drop, attach])).

rule(leave_object, clause,
     "A predicate with no room for an object leaves it to one that has.",
     example("그는 책을 조용한 방에서 읽었다."),
     if([case(next, obj), either([not(admits_object(current, next)), filled(current, subject)]),
         can_leave(next, higher), not([class(current, motion), class(next, place)]),
         either([awaited(stack, next, object), adjective(current), copula(current),
                 filled(current, object)])]),
     then([drop, attach])).

rule(leave_after_comma, clause,
     "What stands before a comma belongs to the main clause rather than to a modifier.",
     example("학교에서, 새로 받은 책을 읽었다."),
     if([comma(next), not(ending(next, link(_))), can_leave(next, higher),
         not(within(current, stack, final(_, _)))]),
     then([drop, attach])).

rule(leave_sentence_adverb, clause,
     "A connective or a comment on the whole sentence belongs to the main clause.",
     example("그러나 비가 오는 날은 춥다."),
     if([either([adverb_class(next, connective), adverb_class(next, stance), category(next, interjection),
                 marker(next, relation(according_to)), case(next, vocative)]),
         not(word(next, 만약)), not(word(next, 만일)), not(word(next, 비록)), not(word(next, 일단)),
         can_leave(next, higher),
         either([not(earlier(next, topic)), adjective(current)])]),
     then([drop, attach])).

rule(leave_adverb_after_topic, clause,
     "An adverb of time, frequency or focus right after the topic belongs to the topic's clause.",
     example("그는 또한 책을 읽는 아이를 보았다."),
     if([category(next, adverb), topic(second), not(adjacent(next, current)), can_leave(next, higher),
         either([adverb_class(next, frequency), adverb_class(next, focus), adverb_class(next, when)]),
         either([within(current, stack, adnominal(_)), within(current, stack, nominal(_)),
                 ending(current, link(purpose))])]),
     then([drop, attach])).

rule(leave_question_word, clause,
     "왜 or 어디서 asks about the main clause, and not about a modifier in it.",
     example("왜 비싼 책을 샀어?"),
     if([either([word(next, 왜), [word(next, 어디), case(next, 에서), has_content(parent)]]),
         within(current, stack, adnominal(_)), can_leave(next, higher)]),
     then([drop, attach])).

rule(leave_deed_from_state, clause,
     "A modifier that says where its noun is, or what befell it, does not reach back to someone's deed.",
     example("그는 강을 건너 마을에 있는 집을 샀다."),
     if([ending(next, link(Link)), memberchk(Link, [and, sequence, cause]), can_leave(next, higher),
         ending(current, adnominal(_)), not(class(parent, agent)), not(class(parent, animal)),
         either([word_in(current, existence), is_passive(current)]), not(has_content(parent)),
         takes_object(next), earlier(next, object)]),
     then([drop, attach])).

rule(leave_description_of_topic, clause,
     "What is said of a topic with the copula is not joined to a verb that modifies a noun.",
     example("절반은 학생이고 취직한 사람은 적다."),
     if([ending(next, link(and)), copula(next), ending(current, adnominal(_)), not(adjective(current)),
         not(copula(current)), earlier(next, topic), can_leave(next, higher)]),
     then([drop, attach])).

rule(leave_from_adjective, clause,
     "An adjective that modifies a word takes only adverbs of degree and what its frame names.",
     example("그는 서울에서 큰 집을 샀다."),
     if([either([adjective(current), [copula(current), filled(current, complement)]]),
         either([ending(current, adnominal(_)), ending(current, link(manner))]), can_leave(next, higher),
         not([adverb_class(next, intensity), not(copula(current))]),
         not(word_in(next, more)), not(word_in(next, most)),
         not([case(next, 가), ending(current, adnominal(_)), not(copula(current))]), not(case(next, 보다)),
         not(marker(next, relation(as_much_as))),
         not([category(next, adverb), class(next, quality), not(copula(current))]),
         not([case(next, Slot), has_slot(current, Slot)]),
         not([either([case(next, 에), case(next, 에게)]), not(class(next, time)), not(focus(next, topic)),
              either([class(current, need), class(current, importance), class(current, safety)]),
              not(awaited(stack, next, slot(에게))), not([class(next, place), awaited(stack, next, slot(에))])]),
         not([case(next, 에서), either([filled(current, adverb), ranked(current)]),
              either([class(next, place), class(next, group), class(next, celestial), class(next, system)])]),
         not([ending(next, link(Link)), memberchk(Link, [and, or, extent]),
              either([adjective(next), copula(next)]), not(tensed(next)),
              either([not(earlier(next, subject)), not(case(second, 가))])]),
         not([ending(next, nominal(activity)), marker(next, none)]),
         not([ending(next, link(purpose)), word_in(current, suitability)]),
         not([ending(next, link(respect)), either([class(current, need), class(current, importance), word_in(current, suitability)])])]),
     then([drop, attach])).

rule(leave_before_subject, clause,
     "What precedes the subject of a modifier or a quotation belongs above it.",
     example("어제 내가 산 책을 잃었다."),
     if([has_subject(current), subjects_full(current), can_leave(next, higher),
         either([ending(current, adnominal(_)), ending(current, nominal(_))]),
         either([oblique(next), category(next, adverb), time_adverbial(next)]),
         either([category(next, adverb), time_adverbial(next), class(next, time),
                 [case(next, Slot), awaited(stack, next, slot(Slot))]]),
         not([word_in(next, present_time), tensed(higher), ending(current, adnominal(present))]),
         not(earlier(next, topic))]),
     then([drop, attach])).

rule(leave_governed_phrase, clause,
     "A phrase that a higher predicate's frame names, and this one's does not, is left to it.",
     example("그는 친구에게 어제 만든 빵을 주었다."),
     if([case(next, Slot), not(has_slot(current, Slot)),
         either([memberchk(Slot, [에게, 와]), [Slot = 에, class(next, agent)],
                 [memberchk(Slot, [에, 로]), has_subject(current)]]),
         not(ending(current, link(_))), not(class(next, time)), not(adjacent(next, current)),
         awaited(stack, next, slot(Slot))]),
     then([drop, attach])).

rule(leave_place_of_existence, clause,
     "A place before a modifier that needs none is where the modified noun exists.",
     example("마을에 빵을 굽는 가게가 있다."),
     if([case(next, 에), not(has_slot(current, 에)), not(class(next, time)), not(adjacent(next, current)),
         within(current, stack, adnominal(_)), not(word_in(current, existence)), exists_above(stack, next)]),
     then([drop, attach])).

rule(leave_setting, clause,
     "A phrase of time or place marked as a topic sets the scene for the main clause.",
     example("여름에는 바다에 가는 사람이 많다."),
     if([focus(next, topic), not(topic(next)), can_leave(next, higher),
         either([within(current, stack, adnominal(_)), within(current, stack, nominal(_)),
                 ending(current, link(purpose))])]),
     then([drop, attach])).

rule(leave_time_of_speech, clause,
     "A time or place right after the speaker is when or where it was said.",
     example("그는 회의에서 친구가 떠났다고 말했다."),
     if([within(current, stack, quotation(_)), can_leave(next, higher), earlier(next, topic),
         either([[has_subject(current), ending(current, quotation(_)), topic(second)],
                 [case(next, 에서), either([class(next, speech), class(next, document), word_in(next, forum)])],
                 [marker(next, relation(through)),
                  either([class(next, information), class(next, document)])]]),
         either([time_adverbial(next), adverb_class(next, when), adverb_class(next, frequency),
                 case(next, 에서), case(next, 에게),
                 marker(next, relation(through))])]),
     then([drop, attach])).

rule(leave_dateline, clause,
     "A date right after the topic is the date of the main event.",
     example("대통령은 20일 서울을 방문한 손님을 만났다."),
     if([kind(next, date), time_adverbial(next), topic(second), can_leave(next, higher),
         not(within(current, stack, final(_, _)))]),
     then([drop, attach])).

rule(leave_looser_clause, clause,
     "An adverbial clause lies only inside a clause that is at least as independent as itself.",
     example("비가 왔지만 새로 산 신을 신었다."),
     if([ending(next, link(_)), not(binds_tighter(next, current)), can_leave(next, higher),
         not([either([ending(current, quotation(_)), ending(current, content(_)),
                      ending(current, link(saying))]),
              not(has_subject(higher)), not(ending(next, link(saying))), speaker_waits(next)]),
         not([ending(current, quotation(_)), not(has_subject(higher)),
              either([earlier(next, topic), earlier(next, subject)]),
              either([class(higher, cognition),
                      [not(tensed(next)), either([adjective(next), copula(next)])]])]),
         not([ending(next, link(Link)), memberchk(Link, [and, or]), not(tensed(next)),
              either([ending(current, nominal(_)), ending(current, adnominal(_))]),
              either([copula(higher), adjective(higher)]), not(copula(next)), not(adjective(next)),
              not(earlier(next, topic))])]),
     then([drop, attach])).

rule(leave_clause_before_subject, clause,
     "A modifier with its own subject does not reach back to an adverbial clause.",
     example("책을 사러 어머니가 다니는 학교에 갔다."),
     if([ending(next, link(_)), can_leave(next, higher), ending(current, adnominal(_)), has_subject(current),
         either([not(earlier(next, subject)), subject_wanted(stack, next),
                 [ending(next, link(Link)), memberchk(Link, [purpose, means, after])]])]),
     then([drop, attach])).

rule(leave_deed_of_the_topic, clause,
     "An adverbial or noun clause with its own subject does not reach back to what the topic did.",
     example("그는 집에 가서 어머니가 올 때까지 기다렸다."),
     if([ending(next, link(Link)), memberchk(Link, [and, sequence, cause, and_then]), is_action(next),
         filled(current, subject), either([earlier(next, topic), comma(next), addresses(higher)]),
         not(earlier(next, subject)), can_leave(next, higher),
         either([ending(current, nominal(_)), subordinated(current, stack)]), not(has_subject(higher)),
         not(adjective(higher)), not(copula(higher)), not(is_passive(higher))]),
     then([drop, attach])).

rule(leave_clause_of_another_doer, clause,
     "A modifier of a thing does not reach over its own phrases to a first step or a cause.",
     example("그는 친구를 만나 전쟁으로 무너진 도시에 대해 이야기했다."),
     if([ending(next, link(Link)), memberchk(Link, [sequence, cause, and]), can_leave(next, higher),
         ending(current, adnominal(_)), not(copula(higher)),
         either([not(adjacent(next, current)), [word_in(next, existence), is_action(current)]]),
         not(class(parent, agent)), not(class(parent, animal)), not(has_content(parent)),
         not(word_in(parent, adverbial_head)), not(word_in(next, verb_of_means)),
         either([earlier(next, topic), earlier(next, subject), [is_deed(next), is_deed(higher)]]),
         either([not(Link = and), is_deed(next)])]),
     then([drop, attach])).

rule(leave_clause_with_subject, clause,
     "A modifier whose subject is its noun does not reach back to a clause that has another.",
     example("찬성하는 사람도 있고 반대하는 사람도 있다."),
     if([ending(next, link(and)), word_in(next, existence), ending(current, adnominal(_)),
         not(has_subject(current)), focus(second, also), focus(parent, also), can_leave(next, higher)]),
     then([drop, attach])).

rule(leave_reason_for_doubt, clause,
     "A cause before a quotation with its own subject is why it is hard, or possible, to say.",
     example("자료가 없어서 값이 올랐다고 말하기 어렵다."),
     if([ending(next, link(Link)), memberchk(Link, [cause, sequence, because]), ending(current, quotation(_)),
         has_subject(current), can_leave(next, higher), hedges_speech(higher)]),
     then([drop, attach])).

rule(leave_quotation, clause,
     "A quotation waits for a verb of saying or thinking.",
     example("그는 비가 온다고 밥을 먹으면서 말했다."),
     if([ending(next, quotation(_)), not(adjacent(next, current)), not(reports(current)),
         awaited(stack, next, report)]),
     then([drop, attach])).

:- encoding(utf8).
:- module(clause_rules, []).
/** <module> A predicate's arguments and adjuncts

The current node is a predicate, and no rule for embedded clauses has left the next phrase to a
higher one. Word order is free, so a phrase's role comes from its marker.
*/
:- use_module('../../wasp/notation').
:- use_module(conditions).

rule(subject, clause,
     "A predicate takes a phrase marked 이/가.",
     example("아이가 웃었다."),
     if([case(next, 가), phrase_type(next, Type)]),
     then([create(Type, subject), attach(head)])).

rule(object, clause,
     "A predicate takes one phrase marked 을/를.",
     example("책을 읽었다."),
     if([case(next, obj), phrase_type(next, Type),
         either([not(filled(current, object)), class(next, time), class(next, agent),
                 kind(next, quantity)])]),
     then([create(Type, object), attach(head)])).

rule(topic, clause,
     "A predicate takes a topic; the deep structure says whether it is subject or object.",
     example("나는 웃었다."),
     if([topic(next), phrase_type(next, Type)]),
     then([create(Type, topic), attach(head)])).

rule(joined_noun_clause, clause,
     "A noun clause may be joined to another, as a noun may.",
     example("책을 읽는 것과 글을 쓰는 것을 좋아한다."),
     if([ending(current, nominal(_)), ending(next, nominal(_)),
         either([marker(next, conjunction(_)), case(next, 와)])]),
     then([create(clause, conjunct), attach(head)])).

rule(oblique, clause,
     "A predicate takes any phrase with an adverbial postposition.",
     example("학교에서 공부했다."),
     if([oblique(next), phrase_type(next, Type)]),
     then([create(Type, oblique), attach(head)])).

rule(companion, clause,
     "와 with no noun to join means \"with\".",
     example("커피나 빨리 마시자."),
     if([marker(next, conjunction(_)), category(next, noun)]),
     then([create(np, oblique), attach(head)])).

rule(adverb, clause,
     "A predicate takes adverbs and interjections.",
     example("빨리 달렸다."),
     if([either([category(next, adverb), category(next, interjection), category(next, symbol)])]),
     then([create(advp, adverb), attach(head)])).

rule(quotation, clause,
     "A predicate takes a quoted clause.",
     example("비가 온다고 말했다."),
     if([ending(next, quotation(_))]),
     then([create(clause, quotation), attach(head)])).

rule(adverbial_clause, clause,
     "A predicate takes a clause with a connective ending.",
     example("비가 오면 집에 있겠다."),
     if([ending(next, link(_))]),
     then([create(clause, link), attach(head)])).

rule(quoted_sentence, clause,
     "A quotation may hold several sentences.",
     example("그는 “비가 온다. 집에 가자”고 말했다."),
     if([either([stop(next), ending(next, final(_, _))]), phrase_type(next, Type)]),
     then([create(Type, sentence), attach(head)])).

rule(unmarked_phrase, clause,
     "A phrase with no case marker is an argument, a time or a measure, as its class and the frame allow.",
     example("나도 어제 밥 먹었어."),
     if([marker(next, none), either([category(next, noun), ending(next, nominal(_))]),
         phrase_type(next, Type)]),
     then([create(Type, unmarked), attach(head)])).

recovery(stray_phrase, clause,
     "A phrase that fits nowhere is kept in the main clause, so that no word is lost.",
     example("그의 빨리 달렸다."),
     if([phrase_type(next, Type), not(can_leave(next, higher))]),
     then([create(Type, fragment), attach(head)])).

rule(end_of_clause, clause,
     "Anything else ends the clause.",
     example("웃었다."),
     if([]),
     then([drop, attach])).

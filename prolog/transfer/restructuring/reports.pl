:- encoding(utf8).
:- module(restructuring_reports,
          [ announcement/4, known_fact/4, whose_statement/4, possibility/4, that_verb/4, definition/4,
            speaker_and_subject/4, hearsay/4, supposition/4, attitude/4, addressee_as_object/4,
            two_quotations/4, raising/4, talk/4
          ]).
/** <module> Saying, thinking and reporting
*/
:- use_module('../../lexicon', [in_group/2]).
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames').
:- use_module('../../meaning/senses').
:- use_module('../pronouns', [asks_what/1]).

% After "according to", 다고 한다 adds nothing.
hearsay(main, _, Clause0, Clause) :-
    plays(Clause0, reporting), \+ part(Clause0, subject, _), take_part(quotation, Clause0, Report, Frame),
    once(( member(Own, [Frame, Report]), part(Own, Role, Source),
           ( Role == according_to ; sense(Source, sense(_, _, [according|_], _, _)) ) )),
    \+ part(Report, link, _), \+ has(Report, quoted),
    parts(Frame, Others), foldl(add_part, Others, Report, Clause).

% 비가 오는 줄 알았다: "I thought it was raining".
supposition(_, _, Clause0, Clause) :-
    has(Clause0, word, 알), parts(Clause0, Parts0), select(Belief, Parts0, Quotation, Parts),
    has(Belief, ending, nominal(belief)), unset(Belief, slot, Free), set(Free, [role=quotation], Quotation),
    verb_sense(알, [think], think, Think), set(Clause0, [sense=Think, parts=Parts], Clause).

% Some auxiliaries are a verb of their own where the clause has two subjects, or one who is not the
% speaker: 나는 그가 왔으면 좋겠다, "I hope that he comes". In speech 것 같다 is "I think".
attitude(main, Env, Clause0, Clause) :-
    has(Clause0, operators, Operators), append(Inner0, [Operator|Outer], Operators),
    memberchk(Operator-Verb-Added, [seem-think-[], wish-hope-[], know_how-know-[will], reported-say-[]]),
    (   take_part(theme, Clause0, Holder0, Content0), class_of(Holder0, human)
    ->  set(Holder0, [role=subject, slot=subject], Holder), Holders = [Holder]
    ;   Operator == know_how, memberchk(past, Outer), part(Clause0, subject, Other),
        has(Other, marker, case(가))
    ->  Content0 = Clause0, Holders = []
    ;   Operator == know_how, memberchk(past, Outer),
        ( is_adjective(Clause0) ; memberchk(easy, Inner0) ; memberchk(difficult, Inner0) )
    ->  Content0 = Clause0, Holders = []
    ;   Content0 = Clause0, Holders = [], ( Outer == [] ; Operator-Outer == seem-[not] ),
        (   Operator == seem
        ->  has(Clause0, mood, statement),
            ( has(Env, spoken, true) -> true ; part(Clause0, subject, Self), has(Self, word, 나) )
        ;   Operator == reported -> has(Env, spoken, true), has(Clause0, mood, statement)
        ;   Operator == wish,
            ( sense_has(Clause0, it) -> true ; part(Clause0, subject, Subject), \+ has(Subject, word, 나) )
        )
    ),
    append(Inner0, Added, Inner), unset(Content0, notes, Content1),
    ( Operator == wish -> set(Content1, [wished=true], Content2) ; Content2 = Content1 ),
    set(Content2, [operators=Inner, role=quotation, mood=statement], Content),
    has(Clause0, word, Word), ( Verb-Holders == say-[] -> Template = [hear] ; Template = [Verb] ),
    verb_sense(Word, Template, think, Sense), append(Holders, [Content], Parts),
    unset(Clause0, understood, Clause1), set(Clause1, [sense=Sense, operators=Outer, parts=Parts], Clause2),
    ( memberchk(past, Outer) -> Clause = Clause2 ; set(Clause2, [tense=present], Clause) ).

% 그에게 가라고 말했다: "told him to go".
addressee_as_object(_, _, Clause0, Clause) :-
    \+ ( sense_has(Clause0, glossary), sense(Clause0, sense(_, _, [Term|_], _, _)),
         memberchk(Term, [say, request]) ),
    sense(Clause0, sense(Key, verb, [Verb0|_], Class, _)), \+ operator(Clause0, passive),
    \+ ( part(Clause0, object, Thing), \+ is_clause(Thing) ),
    part(Clause0, _, Addressee), has(Addressee, marker, case(Case)),
    ( Case == 에게 -> true ; Case == 에, class_in(Addressee, [agent, country]) ),
    (   Verb0 == say, part(Clause0, quotation, Favour), has(Favour, mood, command),
        operator(Favour, benefactive), \+ has(Favour, quoted)
    ->  Verb = ask
    ;   Verb0 == say -> Verb = tell, \+ ( part(Clause0, quotation, Quotation), has(Quotation, quoted) )
    ;   in_group(Verb0, takes_addressee), part(Clause0, quotation, _) -> Verb = Verb0
    ;   (   memberchk(Verb0, [request, demand]) -> Verb = ask
        ;   Verb0 == recommend -> Verb = advise
        ;   Verb = Verb0
        ),
        in_group(Verb, takes_object_and_infinitive), part(Clause0, _, Request),
        (   has(Request, mood, command)
        ;   has(Request, ending, link(so_that))
        ;   has(Request, ending, nominal(prospective))
        )
    ),
    has(Addressee, role, Role), take_part(Role, Clause0, Taken, Clause1), set(Taken, [slot=에게], Object),
    add_part(Object, Clause1, Clause2),
    verb_sense(Key, [Verb, slot(에게, [], []), slot(obj, [], [])], Class, Sense),
    set(Clause2, [sense=Sense], Clause).

% “A”며 “B”고 말했다 is one quotation of two sentences.
two_quotations(_, _, Clause0, Clause) :-
    parts(Clause0, Parts0), append(Before, [First0, Second0|After], Parts0),
    has(First0, ending, link(saying)), has(First0, quoted), has(Second0, role, quotation),
    has(Second0, quoted), unset(First0, quoted, Plain), set(Plain, [role=sentence, stop=['.']], First),
    add_part(First, Second0, Second), append(Before, [Second|After], Parts),
    set(Clause0, [parts=Parts], Clause).

% A라며 B라고 말했다: "said that A, adding that B".
two_quotations(_, _, Clause0, Clause) :-
    class_of(Clause0, say), parts(Clause0, Parts0), append(Before, [First0, Second0|After], Parts0),
    has(First0, ending, link(saying)), has(Second0, role, quotation), has(Second0, mood, statement),
    set(First0, [role=quotation, ending=quotation(statement)], First), set(Second0, [added=true], Second),
    append(Before, [First, Second|After], Parts), set(Clause0, [parts=Parts], Clause).

% "Criticize" and "evaluate" take no that-clause.
that_verb(_, _, Clause0, Clause) :-
    part(Clause0, quotation, Report), has(Report, mood, statement), \+ part(Clause0, object, _),
    \+ passive(Clause0), sense(Clause0, sense(Key, verb, [Own|_], Class, Features)),
    \+ memberchk(glossary, Features), reporting_verb(Own, Verb),
    set(Clause0, [sense=sense(Key, verb, [Verb, slot(에게, [to], [])], Class, Features)], Clause).

% 그것을 진보라고 생각하다: "consider it progress".
that_verb(_, _, Clause0, Clause) :-
    part(Clause0, quotation, Name), sense_has(Name, copula), parts(Name, [_]), part(Clause0, object, _),
    sense(Clause0, sense(Key, verb, [Own|_], Class, Features)), \+ memberchk(glossary, Features),
    memberchk(Own-Verb, [think-consider, believe-consider, say-describe]),
    set(Clause0, [sense=sense(Key, verb, [Verb, slot(obj, [], [])], Class, Features)], Clause).

reporting_verb(Own, complain) :-
    memberchk(Own, [criticize, blame, condemn, denounce, accuse, pan, slam, attack]).
reporting_verb(Own, say) :-
    memberchk(Own, [evaluate, assess, express, describe, praise, analyze, introduce, disclose, convey, rate]).
reporting_verb(Own, counter) :- memberchk(Own, [refute, rebut]).
reporting_verb(Own, believe) :- memberchk(Own, [regard, view, interpret, judge]).

% …다는 것이 경찰의 설명이다: "the police explain that …".
whose_statement(_, _, Clause0, Clause) :-
    sense_has(Clause0, copula), take_part(complement, Clause0, Noun, Clause1), has(Noun, word, Word),
    in_group(Word, statement_noun), parts(Noun, [Speaker0]), has(Speaker0, role, Role),
    memberchk(Role, [genitive, compound]), class_in(Speaker0, [agent, territory]),
    take_part(subject, Clause1, Said0, Clause2), has(Said0, ending, nominal(fact)),
    (   atom_concat(Word, 하, Key), first_sense(Key, [verb], Own) -> Sense = Own
    ;   verb_sense(Word, [believe], think, Sense)
    ),
    unset(Said0, slot, Free), set(Free, [role=quotation], Said),
    set(Speaker0, [role=subject, slot=subject], Speaker),
    set(Clause2, [sense=Sense], Clause3), foldl(add_part, [Said, Speaker], Clause3, Clause).

% 정부는 올리지 않겠다는 입장이다: "the government maintains that …".
whose_statement(_, _, Clause0, Clause) :-
    sense_has(Clause0, copula), part(Clause0, subject, Speaker), class_in(Speaker, [agent, territory]),
    take_part(complement, Clause0, Noun, Clause1), has(Noun, word, Word), parts(Noun, [Said0]),
    has(Said0, ending, content(_)),
    memberchk(Word-Verb,
              [입장-maintain, 방침-say, 생각-think, 주장-claim, 설명-explain, 계획-say, 반응-say, 전략-say, 의견-think]),
    set(Said0, [role=quotation, mood=statement], Said), verb_sense(Word, [Verb], say, Sense),
    set(Clause1, [sense=Sense], Clause2), add_part(Said, Clause2, Clause).

% 어려울지 모르지만: with no one to know, 모르다 is "may".
possibility(_, _, Clause0, Clause) :-
    has(Clause0, word, 모르), has(Clause0, operators, Own), subtract(Own, [not, will, past], []),
    take_part(object, Clause0, Guess0, Rest), has(Guess0, ending, nominal(question)), operator(Guess0, will),
    \+ ( subframe(Guess0, Part), asks_what(Part) ), \+ part(Guess0, conjunct, _),
    (   has(Clause0, ending, link(but)) -> true
    ;   has(Clause0, ending, final(statement, written)), \+ operator(Clause0, will)
    ),
    \+ ( part(Rest, subject, Knower), ( plays(Knower, negative) ; part(Guess0, subject, _) ) ),
    has(Guess0, operators, Future), selectchk(will, Future, may, Operators), parts(Rest, Others),
    foldl(add_part, Others, Guess0, Guess1), set(Guess1, [operators=Operators], Guess),
    carry([ending, mood, role], Clause0, Guess, Clause).

% 그는 죽은 것으로 추정된다: "he is presumed to have died".
raising(_, _, Clause0, Clause) :-
    part(Clause0, subject, _), passive(Clause0),
    take_part(quotation, Clause0, Report0, Clause1), \+ part(Report0, subject, _), \+ has(Report0, quoted),
    set(Report0, [raised=true], Report), add_part(Report, Clause1, Clause).

% With nothing said, one talks.
talk(_, _, Spoken, Clause) :-
    (   take_part(object, Spoken, Words, Clause0), has(Words, word, 말), \+ part(Words, _, _),
        has(Words, type, thing)
    ->  true
    ;   Clause0 = Spoken
    ),
    \+ sense_has(Clause0, glossary),
    sense(Clause0, sense(Key, verb, [say|_], Class, _)), \+ operator(Clause0, passive),
    \+ ( part(Clause0, Role, Part), ( memberchk(Role, [quotation, named, object]) ; has(Part, slot, obj) ) ),
    \+ has(Clause0, ending, link(just_as)), \+ sense_has(Clause0, words(_)),
    \+ ( part(Clause0, adverb, Adverb), sense(Adverb, sense(_, _, [so|_], _, _)) ),
    (   part(Clause0, about, _) -> Template = [talk, slot(에게, [to], [])]
    ;   has(Clause0, attitude, reminding), \+ part(Clause0, recipient, _) -> Template = [tell, you]
    ;   Template = [speak, slot(에게, [to], [])]
    ),
    verb_sense(Key, Template, Class, Sense), set(Clause0, [sense=Sense], Clause).

% 판사는 그가 “유죄”라고 말했다: only part of what was said is quoted, and its subject stands outside.
speaker_and_subject(_, _, Clause0, Clause) :-
    take_part(theme, Clause0, Theme, Clause1), take_part(subject, Clause1, Subject, Clause2),
    take_part(quotation, Clause2, Quotation0, Clause3), \+ part(Quotation0, subject, _),
    precedes(Subject, Quotation0),
    take_parts(between_parts(Subject, Quotation0), Clause3, Inside, Clause4),
    unset(Quotation0, quoted, Quotation1), unset(Quotation1, understood, Quotation2),
    foldl(add_part, [Subject|Inside], Quotation2, Quotation),
    set(Theme, [role=subject, slot=subject], Speaker),
    foldl(add_part, [Speaker, Quotation], Clause4, Clause).

% 그는 떠날 것이라고 회장이 말했다: the speaker comes last, so the topic is in what was said.
speaker_and_subject(_, _, Clause0, Clause) :-
    take_part(theme, Clause0, Theme, Clause1), take_part(quotation, Clause1, Quotation0, Clause2),
    part(Clause2, subject, Speaker), precedes(Quotation0, Speaker), \+ has(Quotation0, quoted),
    take_parts(between_parts(Theme, Quotation0), Clause2, Inside, Clause3),
    ( part(Quotation0, subject, _) -> Topic = Theme ; set(Theme, [role=subject, slot=subject], Topic) ),
    unset(Quotation0, understood, Quotation1), foldl(add_part, [Topic|Inside], Quotation1, Quotation),
    add_part(Quotation, Clause3, Clause).

between_parts(First, Last, Part) :- precedes(First, Part), precedes(Part, Last), \+ has(Part, slot).

% 중력이란 …힘을 말한다: a word does not "say", but "refers to".
definition(_, _, Clause0, Clause) :-
    has(Clause0, word, 말하), has(Clause0, tense, present), part(Clause0, subject, Term),
    holds(Term, focus, topic), \+ class_in(Term, [agent, document]), has(Term, kind, common),
    part(Clause0, object, _), verb_sense(말하, [refer, slot(obj, [to], [])], relate, Sense),
    set(Clause0, [sense=Sense], Clause).

% 비가 온다는 사실을 알다: "know that it rains".
% 아이가 노는 모습을 보다: "see a child playing".
known_fact(_, _, Clause0, Clause) :-
    parts(Clause0, Parts0), select(Noun, Parts0, Content, Parts), has(Noun, slot, obj),
    parts(Noun, [Content0]), is_clause(Content0), has(Noun, word, Word), \+ sense_has(Noun, glossary),
    value(Content0, gap, circumstance, circumstance), sense(Clause0, sense(_, _, [Verb|_], _, _)),
    (   memberchk(Word, [사실, 점]) -> in_group(Verb, takes_fact), Ending = nominal(fact), Content1 = Content0
    ;   memberchk(Word, [모습, 장면, 광경, 소리]), in_group(Verb, takes_object_and_gerund),
        part(Content0, subject, _), has(Content0, ending, adnominal(_)), Ending = nominal(present),
        has(Content0, operators, Own), subtract(Own, [resultative, past], Operators),
        set(Content0, [operators=Operators], Content1)
    ),
    !,
    carry([role, slot, marker, focus], Noun, Content1, Content2), unset(Content2, gap, Content3),
    set(Content3, [ending=Ending], Content), set(Clause0, [parts=Parts], Clause).

% What is announced in the plain present is still to be done.
announcement(_, _, Clause0, Clause) :-
    sense(Clause0, sense(_, _, [announce|_], _, _)), take_part(quotation, Clause0, Report0, Clause1),
    has(Report0, operators, Own), subtract(Own, [passive], []), has(Report0, mood, statement),
    class_of(Report0, action), \+ has(Report0, quoted), add(Report0, operators, [will], Report),
    add_part(Report, Clause1, Clause).

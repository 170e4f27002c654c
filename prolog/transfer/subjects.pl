:- encoding(utf8).
:- module(transfer_subjects, [subject_phrase/5, self_pronoun/3]).
/** <module> The English subject

English needs a subject where Korean leaves one out. One that the deep structure recovered becomes a
pronoun. Otherwise the mood and the kind of predicate decide: a question is about "you", a feeling
is the speaker's, and advice is for anyone.
*/
:- use_module('../english/generation', [agreement/2]).
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module(noun_clauses).
:- use_module(noun_phrases).
:- use_module(pronouns).

%!  self_pronoun(+Clause, +Env, -Pronoun) is det.
%   The pronoun that stands for Clause's subject.
self_pronoun(Clause, Env, Pronoun) :-
    (   part(Clause, subject, Subject)
    ->  (   has(Subject, type, gap) -> value(Env, antecedent_pronoun, it, Pronoun)
        ;   plays(Subject, reflexive) -> ( has(Env, person, Pronoun) -> true ; own_pronoun(Env, Pronoun) )
        ;   part(Subject, conjunct, _) -> Pronoun = they
        ;   pronoun_for(Subject, Pronoun)
        )
    ;   sense_has(Clause, it) -> Pronoun = it
    ;   has(Env, elided, _-Shared) -> Pronoun = Shared
    ;   has(Clause, understood, Referent)
    ->  (   has(Referent, type, gap) -> value(Env, antecedent_pronoun, it, Pronoun)
        ;   pronoun_for(Referent, Pronoun)
        )
    ;   has(Clause, default_subject, Own), Own \== this -> Pronoun = Own
    ;   default_pronoun(Clause, Env, Pronoun)
    ).

default_pronoun(Clause, Env, Pronoun) :-
    has(Clause, mood, Mood),
    (   memberchk(Mood, [command, request]) -> Pronoun = you
    ;   Mood == proposal -> Pronoun = we
    ;   has(Clause, ending, final(promise, _)), \+ passive(Clause) -> Pronoun = 'I'
    ;   part(Clause, idiom, _), has(Clause, ending, link(_)), class_of(Clause, evaluative),
        has(Env, self, Person)
    ->  Pronoun = Person
    ;   impersonal(Clause) -> Pronoun = it
    ;   has(Clause, speech_level, formal), has(Clause, tense, present), has(Clause, word, Word),
        memberchk(Word, [권장하, 권하, 추천하, 권고하])
    ->  Pronoun = we
    ;   has(Env, addressing, true), \+ has(Clause, tense, past) -> Pronoun = you
    ;   outcome(Clause) -> Pronoun = it
    ;   Mood == deliberation -> ( operator(Clause, permitted) -> Pronoun = 'I' ; Pronoun = we )
    ;   has(Clause, proportional) -> Pronoun = you
    ;   operator(Clause, probably) -> Pronoun = they
    ;   Mood == question, \+ has(Clause, ending, nominal(_))
    ->  (   operator(Clause, Operator), memberchk(Operator, [permitted, must, should]) -> Pronoun = 'I'
        ;   operator(Clause, can), \+ operator(Clause, benefactive), \+ operator(Clause, honorific),
            part(Clause, _, Part), asks_what(Part)
        ->  Pronoun = 'I'
        ;   Pronoun = you
        )
    ;   operator(Clause, honorific) -> Pronoun = you
    ;   has(Clause, ending, final(_, _)), has(Clause, operators, Operators), last(Operators, will),
        \+ has(Env, formal, true)
    ->  Pronoun = 'I'
    ;   has(Env, self, Above), Above \== it, \+ has(Clause, ending, final(_, _)),
        \+ has(Env, thing_above, true)
    ->  Pronoun = Above
    ;   has(Env, speaker, Speaker) -> Pronoun = Speaker
    ;   has(Env, spoken, true)
    ->  (   operator(Clause, Operator), memberchk(Operator, [prohibited, just_need, permitted, should]),
            \+ ( part(Clause, _, Hearer), plays(Hearer, personal), pronoun_for(Hearer, you) )
        ->  Pronoun = you
        ;   operator(Clause, need), negated(Clause) -> Pronoun = you
        ;   Pronoun = 'I'
        )
    ;   class_in(Clause, [want, like, dislike, think, emotional]), has(Clause, ending, final(_, _)),
        \+ general_condition(Clause),
        \+ ( operator(Clause, Modal), memberchk(Modal, [can, will]) ),
        \+ ( has(Env, formal, true), operator(Clause, Duty), memberchk(Duty, [must, should, need]) )
    ->  Pronoun = 'I'
    ;   \+ has(Env, formal, true), \+ general_condition(Clause),
        \+ ( operator(Clause, Modal),
             memberchk(Modal, [can, may, must, should, prohibited, permitted, need, have_no_choice]) )
    ->  Pronoun = 'I'
    ;   has(Clause, tense, past) -> Pronoun = they
    ;   has(Clause, operators, Own), last(Own, want), has(Clause, ending, final(_, _)) -> Pronoun = we
    ;   Pronoun = you
    ).

% What follows from a condition or a cause, and needs no one to do it: "it can cause fires".
outcome(Clause) :-
    class_in(Clause, [cause, harm, help, prevent, improve, allow]), \+ has(Clause, tense, past),
    has(Clause, mood, statement), has(Clause, ending, final(_, Level)), Level \== spoken,
    \+ ( operator(Clause, Modal), memberchk(Modal, [must, should, need, want, plan, prohibited]) ),
    \+ ( operator(Clause, will), \+ part(Clause, link, _) ).

% 버튼을 누르면 is said to anyone.
general_condition(Clause) :- part(Clause, link, Linked), has(Linked, ending, link(just_because)), !.
general_condition(Clause) :-
    has(Clause, ending, Ending), memberchk(Ending, [link(if), link(prerequisite), nominal(question)]).

% A predicate that describes a thing, and not a person.
impersonal(Clause) :-
    \+ ( operator(Clause, Operator), memberchk(Operator, [plan, want, decide, feel_like, think_of]) ),
    \+ ( has(Clause, mood, question), ( operator(Clause, honorific) ; operator(Clause, scheduled) ) ),
    (   operator(Clause, Voice), memberchk(Voice, [passive, at_risk, intended, made_possible]) -> true
    ;   passive(Clause), \+ class_in(Clause, [mental, bodily, like, fear, dislike, social]) -> true
    ;   class_in(Clause, [physical, evaluative, abundance]), \+ class_in(Clause, [bodily_state, age]) -> true
    ;   is_adjective(Clause)
    ->  \+ class_in(Clause, [mental, bodily_state, age, need, like, dislike, want, fear, have]),
        \+ has(Clause, sense, sense(_, _, [to|_], _, _))
    ;   sense_has(Clause, copula)
    ->  \+ ( has(Clause, ending, link(if)), part(Clause, complement, Person), class_of(Person, human) )
    ;   class_in(Clause, [happening, exist, relate, include, resemble]), \+ class_in(Clause, [succeed, fail]),
        \+ ( part(Clause, object, _), class_in(Clause, [begin, end, continue, decrease, increase]) ),
        \+ ( plays(Clause, existence), operator(Clause, will) )
    ->  true
    ;   plays(Clause, reporting), has(Clause, tense, present), \+ has(Clause, ending, link(_))
    ).

%!  subject_phrase(+Clause, +Form, +Self, +Env, -Features) is det.
%   Features of the English clause: its subject and agreement, and `delayed` for what the subject
%   leaves until after the verb.
subject_phrase(Clause, Form, _, Env, Features) :-
    part(Clause, subject, Subject), !,
    own_subject(Subject, Clause, Form, Env, Features).
subject_phrase(_, _, _, Env, [agreement=Agreement]) :- has(Env, elided, Agreement-_), !.
subject_phrase(Clause, Form, Self, _, Features) :-
    (   \+ memberchk(Form, [main, finite]) -> Features = []
    ;   has(Clause, mood, Mood), memberchk(Mood, [command, request, proposal]) -> Features = []
    ;   has(Clause, default_subject, this) -> Features = [subject=this, agreement=singular]
    ;   personal(Self, subject, Pronoun), agreement(Pronoun, Agreement),
        Features = [subject=Pronoun, agreement=Agreement]
    ).

own_subject(Subject, _, _, Env, [agreement=Agreement]) :-
    has(Subject, type, gap), !, value(Env, antecedent, singular, Agreement).
own_subject(Subject, Clause, Form, Env,
            [subject=it, agreement=singular, postponed=Phrase, empty_subject=true]) :-
    is_clause(Subject), \+ has(Subject, gap), memberchk(Form, [main, finite]), \+ has(Clause, there),
    (   is_adjective(Clause) ; passive(Clause) ; judges(Clause, Subject)
    ;   has(Subject, ending, nominal(fact)), class_in(Clause, [become, appear])
    ),
    \+ part(Clause, standard, _), \+ part(Clause, depending_on, _), \+ class_of(Clause, likeness), !,
    extraposed(Subject, Env, Phrase).
own_subject(Subject, Clause, Form, Env0, Features) :-
    (   holds(Subject, focus, topic), part(Subject, determiner, _)
    ->  set(Env0, [governor=subject, negative=false], Env)
    ;   set(Env0, [governor=subject], Env)
    ),
    ( memberchk(Form, [main, finite]) -> Case = subject ; Case = object ),
    noun_phrase(Subject, Case, Env, Phrase), agreement(Phrase, Agreement),
    (   has(Clause, subject_fronted) -> Features = [subject=there, agreement=Agreement, empty_subject=true]
    ;   has(Clause, there)
    ->  Features = [subject=there, agreement=Agreement, delayed=Phrase, empty_subject=true]
    ;   Form == infinitive -> Features = [subject=[for, Phrase], agreement=Agreement]
    ;   Features = [subject=Phrase, agreement=Agreement]
    ).

% "It is a fact that", "it is a good idea to".
judges(Clause, Subject) :-
    sense_has(Clause, copula), part(Clause, complement, Noun), has(Noun, kind, common),
    ( has(Subject, ending, nominal(fact)) -> true ; class_in(Noun, [thought, duty]) ).

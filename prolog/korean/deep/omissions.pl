:- encoding(utf8).
:- module(omissions, [with_omissions/4]).
/** <module> What Korean leaves unsaid: subjects, tense, and what has been mentioned

A clause with no subject has `understood`, a brief copy of the subject of a clause before it, of the
clause above it, or of the sentence before. A linked clause takes the tense of the clause that it
leads to. Each clause gets its `tense` and `mood`, and a noun that has come up before is `given`.

The context between sentences is a list of subject(Referent) and mentioned(Words).
*/
:- use_module('../../lexicon', [in_group/2]).
:- use_module('../../meaning/doers').
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames').
:- use_module('../../meaning/senses').

%!  with_omissions(+Utterance0, +Context0, -Context, -Utterance) is det.
with_omissions(Utterance0, Context0, [mentioned(Mentioned)|Subject], Utterance) :-
    (   memberchk(subject(Pairs), Context0) -> dict_pairs(Previous, frame, Pairs) ; Previous = none ),
    (   memberchk(mentioned(Earlier), Context0) -> true ; Earlier = [] ),
    parts(Utterance0, Parts0),
    foldl(sentence, Parts0, Parts1, Previous, Last),
    foldl(given, Parts1, Parts, Earlier, All),
    (   length(Mentioned, 60), append(Mentioned, _, All) -> true ; Mentioned = All ),
    (   Last == none -> Subject = []
    ;   set(Last, [id=earlier], Carried), dict_pairs(Carried, _, Kept), Subject = [subject(Kept)]
    ),
    set(Utterance0, [parts=Parts], Utterance).

sentence(Part0, Part, Previous, Next) :-
    (   is_clause(Part0), mood(Part0, statement), \+ has(Part0, ending, final(_, spoken)), Previous \== none,
        (   class_of(Previous, agent)
        ;   has(Previous, kind, name)
        ;   operator(Part0, passive)
        ;   sense_has(Part0, copula)
        ;   class_in(Part0, [quality, happening, include, relate])
        )
    ->  Above = Previous
    ;   Above = none
    ),
    resolved(Above, present, Part0, Part),
    (   is_clause(Part), subject_of(Part, Subject), \+ is_clause(Subject) -> referent(Subject, Next)
    ;   Next = Previous
    ).

resolved(Above, Tense0, Frame0, Frame) :-
    is_clause(Frame0), !,
    tense(Frame0, Tense0, Tense, Frame1),
    mood(Frame0, Mood),
    subject(Frame1, Mood, Above, Subject, Frame2),
    parts(Frame2, Parts0),
    ( Tense == present, operator(Frame2, progressive) -> Inner = ongoing ; Inner = Tense ),
    (   operator(Frame2, Cause), memberchk(Cause, [causative, enabling]), operator(Frame2, can) -> Doer = none
    ;   Doer = Subject
    ),
    maplist(resolved_part(Doer, Inner, Above), Parts0, Parts),
    set(Frame2, [parts=Parts, tense=Tense, mood=Mood], Frame).
resolved(Above, Tense, Frame0, Frame) :-
    parts(Frame0, Parts0),
    maplist(resolved(Above, Tense), Parts0, Parts),
    set(Frame0, [parts=Parts], Frame).

% A subject is shared with what follows it, and with a linked clause before it.
resolved_part(Subject, Tense, Above, Part0, Part) :-
    (   has(Part0, slot, subject) -> Shared = none
    ;   has(Part0, role, sentence) -> Shared = none
    ;   has(Part0, quoted), is_clause(Part0) -> Shared = none
    ;   Subject == none -> Shared = Above
    ;   is_clause(Subject) -> Shared = Above
    ;   has(Part0, ending, link(Link)), memberchk(Link, [if, when, before, after]),
        class_in(Part0, [go, enter, pass_through, ride, try, buy, eat, pay, meet]), has(Subject, id, Id),
        integer(Id),
        has(Part0, id, Own), Id > Own, \+ class_in(Subject, [human, team, military, animal, vehicle]),
        \+ has(Subject, kind, name)
    ->  Shared = none
    ;   has(Part0, role, link), has(Subject, id, Id), integer(Id), has(Part0, id, Own), Id > Own,
        Above \== none,
        \+ ( class_of(Subject, human), has(Part0, ending, link(and)), \+ has(Part0, comma),
             class_of(Part0, perception) )
    ->  Shared = Above
    ;   has(Part0, role, link), has(Subject, id, Id), integer(Id), has(Part0, id, Own), Id > Own,
        \+ class_of(Subject, agent),
        (   class_in(Part0, [cognition, perception, communication, handling, making])
        ;   sense(Part0, Deed), needs_doer(Deed), \+ class_of(Subject, animal)
        ),
        \+ operator(Part0, passive), \+ has(Subject, kind, name)
    ->  Shared = none
    ;   has(Part0, role, link), sense_has(Part0, copula), part(Part0, complement, Noun),
        class_in(Noun, [time, phenomenon])
    ->  Shared = none
    ;   has(Part0, ending, link(Link)), memberchk(Link, [moreover, but, background, whereas]),
        has(Subject, id, Id), integer(Id), has(Part0, id, Own), Id > Own, \+ class_of(Subject, agent)
    ->  Shared = none
    ;   has(Part0, role, link) -> Shared = Subject
    ;   has(Part0, word, Noun), in_group(Noun, trait_noun) -> Shared = Subject
    ;   class_in(Subject, [agent, animal, territory]) -> Shared = Subject
    ;   has(Part0, role, quotation), class_of(Subject, building) -> Shared = Subject
    ;   has(Subject, kind, name) -> Shared = Subject
    ;   Shared = none
    ),
    resolved(Shared, Tense, Part0, Part).

subject(Clause0, _, _, Subject, Clause) :-
    part(Clause0, subject, Own), !, referent(Own, Subject),
    (   has(Own, marker, case(가)), part(Clause0, link, Linked), has(Linked, ending, link(Link)),
        memberchk(Link, [and, moreover, but, not_only]), topic_of(Linked, Topic)
    ->  referent(Topic, Owner), set(Clause0, [topic_before=Owner], Clause)
    ;   Clause = Clause0
    ).
subject(Clause, Mood, _, none, Clause) :-
    ( sense_has(Clause, it) ; memberchk(Mood, [command, request, proposal]) ), !.
subject(Clause0, _, Above, Subject, Clause) :-
    (   lent_subject(Clause0, Lent) -> referent(Lent, Referent) ; Referent = Above ),
    (   Referent == none -> Subject = none, Clause = Clause0
    ;   \+ beyond(Referent, Clause0) -> Subject = Referent, set(Clause0, [understood=Subject], Clause)
    ;   sense(Clause0, Sense), transitive(Sense), \+ has(Clause0, gap), \+ sense_is_any(Sense, [go, come]),
        \+ ( part(Clause0, Role, Part), ( has(Part, slot, obj) ; Role == quotation ) )
    ->  Subject = Referent, set(Clause0, [understood=Subject, undergone=true], Clause)
    ;   Subject = none, Clause = Clause0
    ).

% The thing that is being spoken of cannot do this, though it may undergo it.
beyond(Referent, Clause) :-
    class_in(Referent, [building, landform, area]), class_in(Clause, [go, come, enter]),
    operator(Clause, can), !.
beyond(Referent, Clause) :-
    class_of(Referent, animal), has(Clause, word, 보), class_of(Clause, see), operator(Clause, can),
    \+ part(Clause, object, _), \+ has(Clause, ending, link(_)), !.
beyond(Referent, Clause) :-
    sense(Clause, Deed),
    (   needs_doer(Deed) -> \+ sense_is(Deed, use)
    ;   operator(Clause, should) -> sense_is(Deed, action), \+ sense_is(Deed, happening), \+ passive(Clause)
    ;   sense_is(Deed, handling),
        ( part(Clause, object, _) -> has(Clause, ending, link(if)) ; operator(Clause, can), transitive(Deed) )
    ),
    sense(Referent, Sense), \+ can_act(Sense),
    \+ class_in(Referent, [information, document, artwork, study, system, body, tool, vehicle]),
    \+ ( operator(Clause, Voice), memberchk(Voice, [passive, causative, enabling, easy, difficult, worth]) ).

lent_subject(Clause, Subject) :- part(Clause, conjunct, First), part(First, subject, Subject), !.
lent_subject(Clause, Subject) :-
    part(Clause, link, Linked), has(Linked, ending, link(Link)), memberchk(Link, [and, sequence, cause]),
    \+ has(Linked, quoted), part(Linked, subject, Subject), holds(Subject, focus, topic),
    class_of(Subject, agent),
    \+ ( part(Clause, link, Later), precedes(Linked, Later), topic_of(Later, _) ), !.
% The subject of an earlier linked clause carries on, unless it is a thing inside a mere condition.
lent_subject(Clause, Subject) :-
    parts(Clause, Parts), reverse(Parts, Nearest),
    member(Linked, Nearest), has(Linked, role, link), has(Linked, ending, link(Link)),
    \+ has(Linked, quoted), \+ memberchk(Link, [saying, just_as, so_that, manner, respect, extent, as_if]),
    (   is_adjective(Linked), part(Linked, theme, Subject), has(Subject, type, thing) -> true
    ;   part(Linked, subject, Subject) -> true
    ;   lent_subject(Linked, Subject)
    ),
    (   holds(Subject, focus, topic) -> true
    ;   memberchk(Link, [and, moreover, sequence, but, or, not_only, and_then, while, interrupted]),
        \+ plays(Linked, existence)
    ->  true
    ;   class_of(Subject, agent),
        \+ ( Link == cause, class_of(Clause, emotional), \+ operator(Clause, past),
             \+ operator(Clause, feel) )
    ),
    !.

topic_of(Clause, Topic) :-
    part(Clause, Role, Topic), memberchk(Role, [theme, subject]), holds(Topic, focus, topic), !.

subject_of(Clause, Subject) :- ( part(Clause, subject, Subject) -> true ; has(Clause, understood, Subject) ).

referent(Frame, Referent) :-
    carry([id, word, sense, kind, plural, type], Frame, frame{}, Brief),
    (   part(Frame, compound, Name), class_of(Name, personal_name), class_of(Frame, human)
    ->  set(Brief, [kind=name], Referent)
    ;   ( part(Frame, conjunct, _) ; part(Frame, count, Count), \+ has(Count, count, 1) )
    ->  set(Brief, [plural=true], Referent)
    ;   Referent = Brief
    ).

tense(Clause0, Above, Tense, Clause) :-
    has(Clause0, ending, Ending), has(Clause0, operators, Own),
    (   ending_operator(Ending, Clause0, Added) -> append(Own, [Added], Operators)
    ;   Above == past, Ending = link(Link), \+ memberchk(past, Own), \+ has(Clause0, quoted),
        \+ memberchk(Link, [manner, saying, but, background, whereas, if]), \+ stands_apart(Clause0)
    ->  append(Own, [past], Operators)
    ;   Above == ongoing, Ending == link(sequence), eventive(Clause0),
        ( passive(Clause0) ; class_in(Clause0, [go, come, enter, leave]) ),
        subtract(Own, [passive, honorific], [])
    ->  append(Own, [past], Operators)
    ;   Above == present, Ending == link(and_then), Own == [past] -> Operators = []
    ;   Operators = Own
    ),
    (   has(Clause0, word, Word), in_group(Word, state_in_past), memberchk(past, Own) -> Tense = present
    ;   memberchk(past, Operators) -> Tense = past
    ;   append(_, [anterior, explanatory|_], Operators), eventive(Clause0) -> Tense = past
    ;   Tense = present
    ),
    set(Clause0, [operators=Operators], Clause1),
    (   memberchk(past, Own) -> Clause = Clause1 ; set(Clause1, [tense_carried=true], Clause) ).

% A lasting state before 며 and a comma has a tense of its own.
stands_apart(Clause) :-
    has(Clause, ending, link(moreover)), has(Clause, comma),
    ( operator(Clause, expected) ; operator(Clause, progressive) ; operator(Clause, resultative)
    ; part(Clause, quotation, Guess), has(Guess, ending, nominal(prospective)) ), !.

ending_operator(link(since_time), Clause, past) :- !, \+ operator(Clause, past).
ending_operator(Ending, Clause, Operator) :-
    memberchk(Ending, [adnominal(Kind), nominal(Kind)]), \+ operator(Clause, past),
    (   Kind == past -> Operator = past
    ;   Kind == anterior -> eventive(Clause), Operator = past
    ;   Kind == prospective
    ->  \+ operator(Clause, can), \+ ( operator(Clause, must), part(Clause, subject, _) ), Operator = will
    ).

eventive(Clause) :-
    \+ is_adjective(Clause), \+ sense_has(Clause, copula),
    \+ ( class_of(Clause, state), \+ class_in(Clause, [suffer, stay]) ),
    \+ ( operator(Clause, Operator), memberchk(Operator, [want, seem, worth, likely]) ).

mood(Clause, Mood) :-
    has(Clause, ending, Ending),
    (   Ending = final(Marked, _) -> final_mood(Marked, Clause, Mood)
    ;   Ending = quotation(Marked)
    ->  (   Marked == statement, has(Clause, imperative) -> Mood = command ; Mood = Marked )
    ;   Ending = nominal(question) -> Mood = question
    ;   asks(Clause) -> Mood = question
    ;   Mood = statement
    ).

final_mood(Marked, Clause, question) :- Marked \== deliberation, asks(Clause), !.
final_mood(Marked, Clause, Mood) :-
    memberchk(Marked, [any, statement]), has(Clause, ending, final(_, spoken)), !,
    ( Marked == any, commands(Clause) -> Mood = command ; Mood = statement ).
final_mood(statement, Clause, command) :- instructs(Clause), !.
final_mood(promise, _, statement) :- !.
final_mood(Mood, _, Mood).

% A manual gives its steps as plain statements: 저장하려면 버튼을 누릅니다.
instructs(Clause) :-
    has(Clause, operators, Operators), subtract(Operators, [benefactive, completive], []),
    class_of(Clause, action), \+ class_of(Clause, happening), \+ passive(Clause),
    \+ ( subframe(Clause, Part), has(Part, slot, subject), \+ has(Part, type, gap) ),
    (   subframe(Clause, Aim), has(Aim, ending, link(prerequisite)) -> true
    ;   has(Clause, word, Word), in_group(Word, step_verb), part(Clause, object, _)
    ).

asks(Clause) :- ( holds(Clause, stop, Mark) ; has(Clause, quoted_stop, Mark) ), sub_atom(Mark, _, _, _, ?), !.

% 어 and 어요 give an order with a tenseless verb of action that has no subject, and always with 지 말다.
commands(Clause) :- has(Clause, imperative), !.
commands(Clause) :-
    \+ ( part(Clause, Role, Subject), memberchk(Role, [subject, theme]), \+ has(Subject, word, 모두) ),
    sense(Clause, Sense), sense_part(Sense, verb), \+ sense_feature(Sense, copula),
    has(Clause, operators, Operators),
    subtract(Operators, [honorific, attemptive, benefactive, completive, resultative, progressive, causative],
             []),
    (   Operators \== [], \+ memberchk(progressive, Operators), \+ memberchk(resultative, Operators)
    ->  true
    ;   Operators == [], \+ has(Clause, polite),
        \+ sense_is_any(Sense, [know, like, dislike, want, need, resemble, become, appear, occur]),
        \+ ( sense_is(Sense, think), part(Clause, quotation, _) ),
        \+ ( has(Clause, word, Word), in_group(Word, existence) ), \+ sense_feature(Sense, it),
        \+ ( part(Clause, link, Linked), lent_subject(frame{parts:[Linked]}, _) )
    ).

given(Frame0, Frame, Mentioned0, Mentioned) :-
    parts(Frame0, Parts0),
    foldl(given, Parts0, Parts, Mentioned0, Mentioned1),
    set(Frame0, [parts=Parts], Frame1),
    (   has(Frame0, type, thing), has(Frame0, kind, common), has(Frame0, word, Word),
        \+ has(Frame0, role, compound)
    ->  (   memberchk(Word, Mentioned1) -> set(Frame1, [given=true], Frame), Mentioned = Mentioned1
        ;   Frame = Frame1, Mentioned = [Word|Mentioned1]
        )
    ;   Frame = Frame1, Mentioned = Mentioned1
    ).

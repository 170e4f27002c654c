:- encoding(utf8).
:- module(grmt_restructuring, [restructured/3]).
/** <module> The few constructions whose head is another word in Thai

It also notes what the tables need to know of a node's surroundings.
*/
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../thai/lexicon').
:- use_module(conditions).

%!  restructured(+Text, +Frame0, -Frame) is det.
restructured(Text, Frame0, Frame) :-
    findall(Word, ( subframe(Frame0, Node), earlier_word(Node, Word) ), Words),
    each_node(noted(Text, Words), Frame0, Noted), each_node(rebuilt, Noted, Frame).

earlier_word(Node, word(To, Kind)) :-
    has(Node, to, To), \+ has(Node, type, gap),
    (   meets(Node, 'type=thing plural !kind=pronoun !is=agent/time/quantity') -> Kind = things
    ;   meets(Node, 'type=thing is=agent !word=they') -> Kind = people
    ;   Kind = other
    ).

noted(Text, Words, Node0, Node) :-
    findall(Note=true, note(Note, Text, Words, Node0), Notes), set(Node0, Notes, Node).

% A comma or a dash stands before its phrase.
note(set_off, Text, Words, Node) :-
    aggregate_all(min(From), ( subframe(Node, Inner), \+ has(Inner, type, gap), has(Inner, from, From) ),
                  Start),
    aggregate_all(max(To), ( member(word(To, _), Words), To =< Start ), End),
    Length is Start - End, sub_string(Text, End, Length, _, Between),
    once(( member(Mark, [",", ";", "—", "–"]), sub_string(Between, _, _, _, Mark) )).
% "They" can only be things, since the sentence has spoken of no people.
note(inanimate, _, Words, Node) :-
    has(Node, word, they), has(Node, from, From),
    once(( member(word(To, things), Words), To < From )), \+ ( member(word(End, people), Words), End < From ).
% "What you say is true" asks nothing.
note(free, _, _, Node) :-
    has(Node, wh, true), has(Node, above, Clause), is_clause(Clause), precedes(Node, Clause),
    meets(Clause, '!mood=question !role=main/quotation/fragment/adnominal'),
    ( has(Clause, verb_form, finite) -> \+ has(Clause, coordinate, true) ; \+ meets(Node, 'word=what/who') ).

% Most of the people: คนส่วนใหญ่.
rebuilt(Node, Thing) :-
    meets(Node, 'type=thing group=partitives !count'), whole(Node, Whole0, Rest0),
    ( has(Node, word, none) -> Word = no ; has(Node, word, Word) ),
    english_senses(Word, det, [Sense|Senses]), !,
    take_parts(with_role(adverb), Rest0, Adverbs, Rest),
    carry([id, at, form, from, to], Node,
          frame{type:modifier, role:determiner, word:Word, pos:det, sense:Sense, senses:[Sense|Senses],
                constraints:[], parts:Adverbs}, Determiner),
    in_place_of(Rest, Whole0, Whole), add_part(Determiner, Whole, Thing).
% A cup of coffee: กาแฟหนึ่งถ้วย. Thousands of people: คนหลายพันคน.
rebuilt(Node, Thing) :-
    counter(Node, Role), whole(Node, Whole0, Rest0), \+ has(Whole0, kind, pronoun), !,
    take_parts(precedes_node(Node), Rest0, Own, Rest),
    foldl([Feature, Frame0, Frame]>>unset(Frame0, Feature, Frame),
          [preposition, conjunction, surface, stop, set_off], Node, Bare),
    set(Bare, [role=Role, counter=true, parts=Own], Counter),
    in_place_of(Rest, Whole0, Whole), add_part(Counter, Whole, Thing).

counter(Node, count) :- meets(Node, 'word=hundred/thousand/million/billion/dozen plural !count').
counter(Node, counter) :-
    meets(Node, 'type=thing !compound'), ( meets(Node, 'group=counters') ; meets(Node, 'is=measure') ),
    ( meets(Node, count) ; meets(Node, 'determiner') ; meets(Node, 'article=a') ), !.

precedes_node(Node, Part) :- precedes(Part, Node).

whole(Node, Whole, Rest) :-
    take_part(genitive, Node, Whole0, Rest), has(Whole0, preposition, of), has(Whole0, type, thing),
    unset(Whole0, preposition, Whole).

in_place_of(Old, New0, New) :-
    carry([role, relation, preposition, conjunction, surface, stop, set_off, above], Old, New0, Placed),
    parts(Old, Parts), foldl(add_part, Parts, Placed, New).

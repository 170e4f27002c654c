:- encoding(utf8).
:- module(grmt_misreadings, [misreadings/3, untraceable_names/2]).
/** <module> Where a reader would take the candidate's own words in another way

Thai has no spaces and no inflection, so words can run together into other words, and a phrase can seem to
belong to the wrong head. Each word of our own candidate is known to come from one node of the source,
which makes these plain to see.
*/
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module(conditions).

%!  misreadings(+Candidate, +Analysis, -Differences) is det.
%   Differences are those of evaluation.pl. A candidate that was given to us has none.
misreadings(Candidate, Analysis, Differences) :-
    has(Candidate, spans, Spans), has(Candidate, frame, Frame), has(Analysis, frame, Reading), !,
    findall(read(From, To, Role, Above), read_word(Reading, [], From, To, Role, Above), Words),
    findall(difference{kind:Kind, cost:3, nodes:[Id], english:English, thai:Thai, places:[From-To]},
            (   subframe(Frame, Node), has(Node, id, Id),
                memberchk(span(From, To, word(Thai, Id, own)), Spans),
                once(misread(Kind, Node, From-To, Spans, Words)), has(Node, form, English)
            ),
            Differences).
misreadings(_, _, []).

%!  untraceable_names(+Candidate, -Differences) is det.
%   The names that a reader cannot get back from their Thai letters, each where it first stands.
untraceable_names(Candidate, Differences) :-
    findall(difference{kind:unknown_name, cost:4, nodes:[Id], english:Name, thai:Thai, places:[From-To]},
            (   has(Candidate, frame, Frame), has(Candidate, text, Text),
                distinct(Name, untraceable(Frame, Id, Name)), \+ sub_string(Text, _, _, _, Name),
                findall(Start-End, holds(Candidate, spans, span(Start, End, word(_, Id, own))), Places),
                Places = [From-_|_], last(Places, _-To), Length is To - From,
                sub_atom(Text, From, Length, _, Thai)
            ),
            Differences).

% Its pronunciation had to be guessed, or it is a title of several words and no person's name.
untraceable(Frame, Id, Name) :-
    subframe(Frame, Node), has(Node, pos, name), \+ has(Node, type, gap), sense_has(Node, guessed(How)),
    has(Node, id, Id), has(Node, word, Name),
    (   How == spelling -> true
    ;   \+ memberchk(How, [kept, listed]), once(sub_atom(Name, _, _, _, ' ')), meets(Node, '!is=human')
    ).

% Above lists the role and the place of each word over this one, nearest first.
read_word(Frame, Above0, From, To, Role, Above) :-
    part(Frame, Own, Part), has(Part, from, Start), has(Part, to, End),
    (   From-To-Role-Above = Start-End-Own-Above0
    ;   read_word(Part, [over(Own, Start, End)|Above0], From, To, Role, Above)
    ).

% The first word that is read within a place.
read_as(From-To, Words, Role, Above) :-
    member(read(Start, End, Role, Above), Words), Start < To, From < End, !.

place(Node, Spans, From-To) :- has(Node, id, Id), memberchk(span(From, To, word(_, Id, own)), Spans).

under(From-To, Above) :- member(over(_, Start, End), Above), Start < To, From < End, !.

misread(attribute, Node, Place, Spans, Words) :-
    has(Node, attributive, true), has(Node, role, adnominal), has(Node, above, Noun),
    place(Noun, Spans, Head),
    read_as(Place, Words, _, Above), \+ under(Head, Above), \+ one_word(Place, Head, Words).
misread(predicate, Node, Place, Spans, Words) :-
    is_clause(Node), grammatical_subject(Node, Subject), precedes(Subject, Node), place(Subject, Spans, Own),
    read_as(Place, Words, _, Above), under(Own, Above).
misread(compound, Node, Place, Spans, Words) :-
    has(Node, role, compound), has(Node, above, Noun), place(Noun, Spans, Head),
    read_as(Place, Words, _, Above), \+ under(Head, Above), \+ one_word(Place, Head, Words).
misread(possessor, Node, Place, Spans, Words) :-
    has(Node, role, genitive), has(Node, above, Noun), place(Noun, Spans, Head),
    read_as(Place, Words, _, Above), \+ under(Head, Above), \+ one_word(Place, Head, Words).
misread(complement, Node, Place, Spans, Words) :-
    is_clause(Node), has(Node, role, Role), memberchk(Role, [link, complement, object, quotation, adnominal]),
    has(Node, above, Head), precedes(Head, Node), place(Head, Spans, Own),
    read_as(Place, Words, _, Above), \+ under(Own, Above), \+ one_word(Place, Own, Words).

one_word(From1-To1, From2-To2, Words) :-
    member(read(Start, End, _, _), Words), Start < min(To1, To2), max(From1, From2) < End, !.

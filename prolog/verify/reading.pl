:- encoding(utf8).
:- module(verify_reading, [reading/4, surer_reading/2, guessed_name/1]).
/** <module> A reading of the Korean source, which candidates are made from and compared with
*/
:- use_module('../kemts', [analysed/5, unknown_word/2]).
:- use_module('../korean/parser', [recovered/1]).
:- use_module('../lexicon', [english_link/4]).
:- use_module('../meaning/features').
:- use_module('../meaning/proplets').
:- use_module(candidate, [frame_node/2]).

%!  reading(+Text, +Options, +Context, -Reading) is semidet.
%   Reading has the `analysis`, the context `after` it, its `meaning` as proplets, and how many `guesses` it
%   needed: one for each word in no entry, and one if the parser had to recover.
reading(Text, Options, Before,
        reading{text:Text, options:Options, before:Before, after:After, analysis:Analysis, meaning:Meaning,
                guesses:Guesses}) :-
    analysed(Text, Options, Before, After, Analysis),
    _{frame:Frame, terminals:Terminals, steps:Steps} :< Analysis,
    aggregate_all(count, ( unknown_word(Terminals, _) ; once(recovered(Steps)) ), Guesses),
    proplets(ko, analysis{frame:Frame, text:Text}, Proplets),
    maplist(placed(Frame, Proplets), Proplets, Meaning),
    !.

%!  surer_reading(+Reading, -Other) is semidet.
%   The morphology's own reading, where the tagger's vote led to more guesses. A word that the tagger takes
%   for a name is no reason: names are often in no entry, and split into known words by chance.
surer_reading(Reading, Other) :-
    _{text:Text, options:Options, before:Before, guesses:Guesses, analysis:Analysis} :< Reading,
    \+ memberchk(tagger(false), Options),
    aggregate_all(count, guessed_name(Analysis), Names), Guesses > Names,
    reading(Text, [tagger(false)|Options], Before, Other), has(Other, guesses, Fewer), Fewer < Guesses,
    has(Other, analysis, New), aggregate_all(count, guessed_name(New), Kept), Kept >= Names.

%!  guessed_name(+Analysis) is nondet.
%   Once for each word in no entry that is tagged as a name.
guessed_name(Analysis) :-
    _{terminals:Terminals, words:Words} :< Analysis, unknown_word(Terminals, Name),
    once(( member(word(_, _, Morphemes), Words), memberchk(morpheme(Name, 'NNP', _, _), Morphemes) )).

% A word has its place `at`, and is `coordinate` if it is a clause that English joins to the next as its
% equal. A bracket was translated by itself, so its words are no nodes of the frame.
placed(Frame, Proplets, Plain, Proplet) :-
    (   bracketed(Proplets, Plain) -> set(Plain, [node=0], Proplet)
    ;   has(Plain, node, Id), frame_node(Frame, Node), has(Node, id, Id)
    ->  carry([at], Node, Plain, Placed),
        (   has(Node, ending, link(Link)), english_link(Link, coordinate, _, _)
        ->  set(Placed, [coordinate=true], Proplet)
        ;   Proplet = Placed
        )
    ;   Proplet = Plain
    ).

bracketed(_, Word) :- has(Word, role, aside), !.
bracketed(Proplets, Word) :- has(Word, head, Id), proplet(Proplets, Id, Head), bracketed(Proplets, Head).

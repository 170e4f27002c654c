:- encoding(utf8).
:- module(memory_service, [serve/3]).
/** <module> `kemts memory`: the meaning of one text, for storing or for searching
*/
:- use_module('../meaning/features').
:- use_module('../meaning/proplets').
:- use_module('../mirac/propositions').
:- use_module('../mirac/reading').

%!  serve(+Text, +Options, -Result) is det.
%   Tabs part Text's sentences, and Options has language(Language). Result's `proplets` and `proposition`
%   are written terms, the second empty if there is none. `concepts` has the roots of each content word.
serve(Text, Options, _{proplets:Written, proposition:Key, concepts:Concepts}) :-
    memberchk(language(Language), Options),
    read_proplets(Language, Text, Proplets),
    kept_proplets(Proplets, Kept), written(Kept, Written),
    ( proposition(Proplets, Proposition) -> written(Proposition, Key) ; Key = "" ),
    findall(Roots, ( member(Word, Proplets), content_word(Word), has(Word, roots, Roots) ), Concepts).

written(Term, Text) :- format(string(Text), "~k", [Term]).

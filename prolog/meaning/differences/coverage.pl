:- encoding(utf8).
:- module(coverage_differences, [coverage_differences/3, unrelated/1]).
/** <module> Omissions, additions, and texts that have nothing to do with each other

A free translation leaves words over on both sides, and they mostly stand for each other. Something is left
out when one side has a stretch of words over, the other has too few to stand for them, and it is short too.
*/
:- use_module('../correspondence').
:- use_module('../features').
:- use_module('../proplets').
:- use_module(numbers).

%!  unrelated(+Both) is semidet.
unrelated(Both) :-
    matched_share(Both, source, Matched1, Total1), matched_share(Both, target, Matched2, Total2),
    figure_share(Both, Equal, Figures),
    unknown_weight(Both, Unknown),
    Total is Total1 + Total2 + 10 * Figures - Unknown, Matched is Matched1 + Matched2 + 10 * Equal,
    min(Total1, Total2) >= 20, ( Matched =:= 0 -> Total >= 45 ; Total >= 60, Matched * 100 < Total * min(44, Total / 3.5) ),
    Matched1 * 2 < Total1, Matched2 * 2 < Total2.

% A word that is in no dictionary, and its translation, say nothing either way.
unknown_weight(Both, Weight) :-
    aggregate_all(count, ( other_side(Side, _), unmatched(Both, Side, Word), content_word(Word),
                           in_group(Word, guessed), \+ has(Word, kind, name) ), Count),
    Weight is 15 * Count.

%!  coverage_differences(+Both, +Found, -Differences) is det.
%   The words that are left over, apart from those that Found is already about.
coverage_differences(Both, Found, Differences) :-
    findall(Difference, ( other_side(Side, _), left_over(Both, Side, Found, Difference) ), Differences).

left_over(Both, Side, Found, found(Kind, Severity, Sources, Targets, none)) :-
    stretches(Both, Side, Found, Stretches), Stretches = [Heaviest-_|_],
    surplus(Both, Side, Surplus, Shortness),
    nth1(Nth, Stretches, Weight-Words),
    (   Nth =:= 1, gravity(Heaviest, Surplus, Shortness, Grave) -> Severity = Grave
    ;   whole_sentence(Both, Side, Words), Surplus >= 10, Shortness >= 20 -> Severity = error
    ;   Weight >= 30, gravity(Weight, Surplus, Shortness, _) -> Severity = warning
    ;   Severity = note
    ),
    ( Side == source -> Kind-Sources-Targets = omission-Words-[] ; Kind-Sources-Targets = addition-[]-Words ).

% Nothing of their sentence is in the other text, which has fewer sentences.
whole_sentence(Both, Side, [Word|_]) :-
    has(Word, sentence, Number), side(Both, Side, Words),
    \+ ( member(Other, Words), has(Other, sentence, Number), content_word(Other), counterpart(Both, Side, Other, _, same) ),
    other_side(Side, Far), side(Both, Far, FarWords), last(Words, Last), has(Last, sentence, Count),
    forall(member(Other, FarWords), \+ has(Other, sentence, Count)).

gravity(Stretch, Surplus, Shortness, error) :-
    Surplus >= 15, Shortness >= 15, 2 * Surplus + 3 * Shortness + min(Stretch, 40) >= 158, !.
gravity(Stretch, Surplus, Shortness, warning) :- Stretch >= 10, Surplus >= 10, Shortness >= 10, Surplus + Shortness >= 42.

% Surplus is the weight left over here that the other side's cannot stand for. Shortness is the percentage
% by which the other text is shorter than a translation of this one would be.
surplus(Both, Side, Surplus, Shortness) :-
    other_side(Side, Far), over(Both, Side, Own), over(Both, Far, Other), Surplus is Own - Other,
    extent(Both, Side, Length), extent(Both, Far, FarLength),
    Shortness is 100 - 100 * FarLength // max(Length, 1).

% A word that only shares another's counterpart is half left over. A name in brackets repeats a word.
% Thai says in several words what the others say in one.
over(Both, Side, Weight) :-
    side(Both, Side, Words),
    aggregate_all(sum(Own),
                  (   member(Word, Words), has(Word, weight, Whole), Whole > 0, \+ has(Word, role, aside),
                      (   \+ linked(Both, Side, Word) -> Own = Whole
                      ;   \+ has(Word, kind, name), once(counterpart(Both, Side, Word, Other, How)),
                          memberchk(How, [again, kin]), other_side(Side, Far),
                          once(counterpart(Both, Far, Other, First, _)), First \== Word, \+ holds(Other, pieces, _),
                          Own is Whole // 2
                      )
                  ),
                  Sum),
    ( Words = [First|_], has(First, language, th) -> Weight is Sum // 2 ; Weight = Sum ).

extent(Both, Side, Length) :-
    side(Both, Side, Words),
    (   Words = [First|_]
    ->  aggregate_all(max(To), ( member(Word, Words), has(Word, to, To) ), Characters),
        has(First, language, Language), english_characters(Language, Each),
        ( Language == ko -> latin_letters(Words, Latin, Cited) ; Latin-Cited = 0-0 ),
        Length is round((Characters - Latin - Cited) * Each) + Latin
    ;   Length = 0
    ).

% Korean keeps digits and Latin letters as they are, and often gives a name again in brackets.
latin_letters(Words, Latin, Cited) :-
    findall(Place-Kind,
            (   member(Word, Words), \+ has(Word, type, function), _{from:From, text:Text} :< Word,
                string_codes(Text, Codes), ( nth0(Open, Codes, 0'() -> true ; Open = 1000 ),
                nth0(Nth, Codes, Code), Code < 128, Place is From + Nth,
                ( Nth >= Open, \+ between(0'0, 0'9, Code) -> Kind = cited ; Code > 0'\s, Kind = latin )
            ),
            Found),
    sort(1, @<, Found, Places), include([_-latin]>>true, Places, Kept),
    length(Kept, Latin), length(Places, All), Cited is All - Latin.

% How many characters of English translate one of each language.
english_characters(en, 1).
english_characters(ko, 2.08).
english_characters(de, 0.86).
english_characters(th, 1.03).

% Runs of content words that have no counterpart, in the order of the text; the heaviest run is first.
stretches(Both, Side, Found, Stretches) :-
    side(Both, Side, Words),
    findall(From-Word, ( member(Word, Words), content_word(Word), has(Word, from, From) ), Placed),
    keysort(Placed, Sorted), pairs_values(Sorted, Ordered),
    runs(Ordered, Both, Side, Found, Runs),
    findall(Weight-Run, ( member(Run, Runs), aggregate_all(sum(W), ( member(Word, Run), has(Word, weight, W) ), Weight) ), Weighed),
    sort(1, @>=, Weighed, Stretches).

runs([], _, _, _, []).
runs([Word|Words], Both, Side, Found, Runs) :-
    (   spare(Both, Side, Found, Word)
    ->  run(Words, Both, Side, Found, Run, Rest), Runs = [[Word|Run]|More], runs(Rest, Both, Side, Found, More)
    ;   runs(Words, Both, Side, Found, Runs)
    ).

run([Word|Words], Both, Side, Found, [Word|Run], Rest) :- spare(Both, Side, Found, Word), !, run(Words, Both, Side, Found, Run, Rest).
run([Word|Words], Both, Side, Found, Run, Rest) :-
    \+ counterpart(Both, Side, Word, _, same), Words = [Next|_], spare(Both, Side, Found, Next), !,
    run(Words, Both, Side, Found, Run, Rest).
run(Rest, _, _, _, [], Rest).

spare(Both, Side, Found, Word) :-
    \+ linked(Both, Side, Word),
    \+ ( member(found(word, _, Sources, Targets, _), Found), ( Sources == [Word] ; Targets == [Word] ) ).

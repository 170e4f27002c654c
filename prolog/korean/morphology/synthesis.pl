:- encoding(utf8).
:- module(korean_synthesis, [synthesise/2]).
/** <module> Spells a Korean word from its morphemes: the inverse of analysis
*/
:- use_module(conjugation).
:- use_module(jamo).
:- use_module(tables).

%!  synthesise(+Morphemes, -Form:atom) is det.
%   Morphemes is a list of morpheme(_, Tag, Key, Notes). A stem's class is its conj(Class) note, or
%   else that of its first sense. Only the contractions that are usual in writing are made.
synthesise(Morphemes, Form) :-
    maplist(tagged_key, Morphemes, Items),
    spell(Items, regular, [], Reversed),
    reverse(Reversed, Characters),
    atom_chars(Form, Characters).

tagged_key(morpheme(_, Tag, Key, Notes), item(Tag, Key, Notes)).

%   spell(+Items, +Class, +Written, -Word): Written is reversed, and Class is that of its last stem.
spell([], _, Word, Word).
spell([Item|Items], Class, Written0, Word) :-
    (   contracted([Item|Items], Written0, Form, Rest)
    ->  add(Form, Written0, Written), Next = regular
    ;   once(attach(Item, Class, Written0, Written)),
        Rest = Items,
        class(Item, Next)
    ),
    spell(Rest, Next, Written, Word).

contracted([item('NP', Pronoun, _), item(Tag, Key, _)|Rest], _, Form, Rest) :-
    sub_atom(Tag, 0, 1, _, 'J'),
    pronoun_form(Pronoun, Key, Form).
contracted([item('VCP', _, _), item(_, Key, _)|Rest], [Last|_], Form, Rest) :-
    (   coda(Last, '')
    ->  memberchk(Key-Form, [어요-예요, 야-야, 어-야, 라고-라고, 라는-라는, 란-란, 라면-라면])
    ;   memberchk(Key-Form, [어요-이에요])
    ).
contracted([item('VCN', _, _), item('EF', 어요, _)|Rest], _, 아니에요, Rest).

pronoun_form(나, 가, 내가).
pronoun_form(너, 가, 네가).
pronoun_form(저, 가, 제가).
pronoun_form(누구, 가, 누가).
pronoun_form(나, 의, 내).
pronoun_form(너, 의, 네).
pronoun_form(저, 의, 제).

attach(item(Tag, Key, _), Class, Written0, Written) :-
    sub_atom(Tag, 0, 1, _, 'E'),
    Written0 = [Last|_],
    is_syllable(Last),
    (   Class == honorific, Key == 어요
    ->  Written0 = [_|Before], Written = [요, 세|Before]
    ;   long_ending(Key, Tag, Long),
        ending_shape(Long, Base, Letters),
        base(Base, Class, Written0, Stem),
        add_letters(Letters, Stem, Written)
    ).
attach(item(Tag, Key, _), _, Written0, Written) :-
    sub_atom(Tag, 0, 1, _, 'J'),
    postposition(Known, Long, _, _, _), Known == Key,
    final_sound(Written0, Coda),
    (   ( Coda == '' ; Coda == ㄹ, sub_atom(Long, 0, 1, _, 으) ) -> Form = Key ; Form = Long ),
    add(Form, Written0, Written).
attach(item(_, Key, _), _, Written0, Written) :-
    add(Key, Written0, Written).

%   The copula contracts only after a vowel (학교였다, 학생이었다), and 아니다 never does.
base(어, copula, [이|Before], Stem) :-
    !,
    (   Before = [Last|_], coda(Last, '') -> Stem = [여|Before] ; Stem = [어, 이|Before] ).
base(어, copula, Written, [어|Written]) :- !.
base(Base, Class, Written, Stem) :- stem_base(Base, Class, Written, Stem).

long_ending(Key, Tag, Long) :-
    (   member(Wanted, [Tag, _]), ending(Known, Listed, Own, _, _), Known == Key, Own = Wanted
    ->  Long = Listed
    ;   Long = Key
    ).

add_letters([Letter|Letters], [Last|Before], Written) :-
    memberchk(Letter, [ㄴ, ㄹ, ㅁ, ㅂ, ㅆ]),
    !,
    (   Letter == ㅁ, coda(Last, ㄹ) -> Coda = ㄻ ; Coda = Letter ),
    with_coda(Last, Coda, Closed),
    foldl(push, Letters, [Closed|Before], Written).
add_letters(Letters, Stem, Written) :- foldl(push, Letters, Stem, Written).

add(Form, Written0, Written) :-
    atom_chars(Form, Characters),
    foldl(push, Characters, Written0, Written).

push(Character, Written, [Character|Written]).

class(item(Tag, Key, Notes), Class) :-
    (   memberchk(Tag, ['VCP', 'VCN']) -> Class = copula
    ;   Tag == 'EP', Key == 시 -> Class = honorific
    ;   \+ memberchk(Tag, ['VV', 'VA', 'XSA']) -> Class = regular
    ;   is_list(Notes), memberchk(conj(Noted), Notes) -> Class = Noted
    ;   Tag == 'XSA' -> ( Key == 하 -> Class = regular ; Class = ㅂ )
    ;   listed_class(Key, Tag, Listed) -> Class = Listed
    ;   Class = regular
    ).

listed_class(Key, Tag, Class) :-
    (   Tag == 'VV' -> member(PartOfSpeech, [verb, adj]) ; member(PartOfSpeech, [adj, verb]) ),
    sense_features(Key, PartOfSpeech, Features),
    memberchk(conj(Class), Features).

%   The coda that a postposition hears: brackets and quotation marks are silent, and digits and
%   Latin letters are read aloud.
final_sound([], '').
final_sound([Last|Before], Coda) :-
    (   coda(Last, Written) -> Coda = Written
    ;   member(Heard-Characters, [ㄹ-'178lLR', ㄴ-'036nNmM']), sub_atom(Characters, _, _, _, Last)
    ->  Coda = Heard
    ;   sub_atom('"\')]”’」』》〉', _, _, _, Last) -> final_sound(Before, Coda)
    ;   Coda = ''
    ).

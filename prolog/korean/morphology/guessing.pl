:- encoding(utf8).
:- module(korean_guessing,
          [ guess/4,                    % +Run, +Stems, +Vote, -Edge
            needs_no_guess/2            % +Vote, +Keys
          ]).
/** <module> Error recovery: edges for what is in no entry

As in KEMTS, what is left when a postposition or an ending is taken off is supposed to be a noun
or a stem. A guess costs less when its syllables are typical of foreign words, and when the tagger
sees a word there.
*/
:- use_module(inventory).
:- use_module(jamo).
:- use_module(vocabulary).
:- set_prolog_flag(optimise, true).

%!  needs_no_guess(+Vote, +Keys) is semidet.
%   The tagger sees one word of the lexicon, of two syllables or more, and then only grammar.
%   Keys are those that were looked up for this run.
needs_no_guess(vote(_, [Key-Tag|Others]), Keys) :-
    memberchk(Key, Keys),
    \+ atom_length(Key, 1),
    once(( free_word(Key, Tag, _, _) ; predicate_stem(Key, Tag, _, _) )),
    \+ ( member(_-Other, Others),
         sub_atom(Other, 0, 1, _, Kind), memberchk(Kind, ['N', 'M', 'I']) ),
    \+ ( Tag == 'NNP', Others = [_, _|_] ).

%!  guess(+Run, +Stems, +Vote, -Edge) is nondet.
guess(Run, _, Vote, From-edge(To, Word, Word, Cost, [morpheme(Key, Tag, Key, [guessed])])) :-
    atom_chars(Run, Syllables),
    suffix_from(Syllables, 0, Start, Ahead),
    once(( Start =:= 0 ; follows_word(Run, Start) )),
    priced_prefix(Ahead, 0, 72, either, Length, Spelling, Origin, After),
    once(( Start =:= 0 ; Length > 1 )),
    sub_atom(Run, Start, Length, _, Key),
    \+ known_noun(Key),
    End is Start + Length,
    ( Origin == foreign -> Own is max(145, Spelling) ; Own is max(150, Spelling + 12) ),
    noun_guess(Vote, Start-End, Key, Own, Suggested, Voted),
    (   Length > 3, with_direction(Key) -> Cost = 135
    ;   Length > 2, has_known_part(Key, Origin, Suggested) -> Cost is Own + 90
    ;   Length =:= 2, noun_and_postposition(Key) -> Cost is Own + 25
    ;   lacks_space(Key, Origin) -> Cost is Own + 110
    ;   Origin \== foreign, several_known_words(Vote, Start, End) -> Cost is Voted + 65
    ;   Cost = Voted
    ),
    (   Suggested == 'NNP', After = [Next|_], sub_atom(하한할해했함합되된될돼됐적, _, _, _, Next)
    ->  Tag = 'NNG'
    ;   Tag = Suggested
    ),
    From is 2 * Start,
    To is 2 * End,
    Word = m(Tag, Key, guessed).
guess(_, Stems, Vote,
      From-edge(To, m(Tag, Key, guessed), stem(Base, either, Key), Cost, [Morpheme])) :-
    member(stem(From, To, Key, Base, Class), Stems),
    stem_guess(Vote, From, Key, Class, Tag, Cost),
    \+ predicate_stem(Key, _, _, _),
    (   Class == any -> Notes = [guessed] ; Notes = [guessed, conj(Class)] ),
    Morpheme = morpheme(Key, Tag, Key, Notes).

suffix_from(Syllables, Start, Start, Syllables).
suffix_from([_|Syllables], At, Start, Ahead) :-
    Next is At + 1,
    suffix_from(Syllables, Next, Start, Ahead).

follows_word(Run, Start) :-
    (   Start > 2 -> true ; sub_atom(Run, 0, Start, _, Before), free_word(Before, _, _, _) ).

known_noun(Key) :- free_word(Key, Tag, _, _), memberchk(Tag, ['NNG', 'NNP']), !.

%   Origin is foreign, native, either or mixed. A mixture is more likely two words: 쿠르드 and 족.
priced_prefix([Syllable|Ahead], Length0, Cost0, Origin0, Length, Cost, Origin, After) :-
    Length0 < 14,
    spelling_cost(Syllable, Kind, Own),
    Length1 is Length0 + 1,
    (   ( Kind == either ; Kind == grammar ; Kind == Origin0 ; Origin0 == mixed )
    ->  Origin1 = Origin0, Cost1 is Cost0 + Own
    ;   Origin0 == either
    ->  Origin1 = Kind, Cost1 is Cost0 + Own
    ;   Origin1 = mixed, Cost1 is Cost0 + Own + 70
    ),
    (   Length = Length1, Origin = Origin1, After = Ahead,
        ( Length1 > 2, final_syllable(Syllable, Extra) -> Cost is Cost1 + Extra ; Cost = Cost1 )
    ;   priced_prefix(Ahead, Length1, Cost1, Origin1, Length, Cost, Origin, After)
    ).

%   A last syllable that is more often grammar, or more often the end of a name (페르난도).
final_syllable(들, 30).
final_syllable(씨, 90).

final_syllable(가, 12).
final_syllable(에, 15).
final_syllable(도, -8).
final_syllable(나, -8).

spelling_cost(Syllable, Kind, Cost) :-
    (   syllable_kind(Syllable, Kind, Cost)
    ->  true
    ;   coda(Syllable, Coda), memberchk(Coda, ['', ㄱ, ㄴ, ㄹ, ㅁ, ㅂ, ㅅ, ㅇ])
    ->  Kind = either, Cost = 48
    ;   Kind = native, Cost = 70
    ).

% The tagger cuts the stretch, and takes no piece for a name. A short name is often cut by chance, so one
% piece must be longer than a syllable, or be spelled as only Korean words are.
several_known_words(vote(Tokens, _), Start, End) :-
    findall(Form-Tag,
            ( member(token(From, To, Morphemes), Tokens), From >= Start, To =< End,
              member(Form-Tag, Morphemes) ),
            Pieces),
    Pieces = [_, _|_], \+ memberchk(_-'NNP', Pieces), \+ memberchk(_-'IC', Pieces),
    forall(( member(Form-'NNG', Pieces) ), free_word(Form, _, _, _)),
    once(( member(Form-Tag, Pieces), typically_korean(Form, Tag) )).

typically_korean(Form, Tag) :-
    \+ atom_length(Form, 1), memberchk(Tag, ['NNG', 'NP', 'MM', 'VV', 'EC', 'EF']), !.
typically_korean(Form, _) :- syllable_kind(Form, Kind, _), memberchk(Kind, [native, grammar]).

% 남수마트라 is as good as known.
with_direction(Key) :-
    sub_atom(Key, 0, 1, _, Direction), sub_atom(동서남북, _, _, _, Direction),
    sub_atom(Key, 1, _, 0, Name), free_word(Name, 'NNP', _, _),
    \+ ( sub_atom(Name, 0, 1, _, Next), sub_atom(동서남북, _, _, _, Next) ), !.

% 어느날, 세변, 방과후: a determiner and its noun, or a noun and a word that is often written onto it.
lacks_space(Key, Origin) :-
    atom_concat(First, Second, Key), free_word(First, FirstTag, _, _), free_word(Second, Tag, _, _),
    (   First == 그
    ->  memberchk(Second, [후, 전, 뒤, 외, 밖, 중, 안, 해, 당시, 이후, 이전, 다음, 사람, 결과, 이유, 자체])
    ;   FirstTag == 'MM'
    ->  memberchk(Tag, ['NNG', 'NNB']),
        memberchk(First, [어느, 여러, 모든, 첫, 몇, 각, 맨, 온, 두, 세, 네, 한]),
        (   atom_length(First, 2) -> true
        ;   Origin == native -> ( First \== 한 ; atom_length(Key, 2) )      % 한 is a surname too
        ;   memberchk(Second, [달, 날, 번, 발, 올, 눈, 주, 마리, 가지, 번째])
        )
    ;   FirstTag == 'MAG'
    ->  memberchk(First, [더, 다시, 또, 바로]), \+ atom_length(Second, 1), Tag \== 'NNP'
    ;   \+ atom_length(First, 1), memberchk(Second, [후, 전, 중, 등, 속, 때, 밖, 앞, 뒤, 씨, 측])
    ),
    !.

noun_and_postposition(Key) :-
    atom_chars(Key, [Noun, Postposition]),
    memberchk(Postposition, [이, 은, 는, 을, 를, 의, 에, 와, 과, 나]),
    free_word(Noun, 'NNG', _, _),
    !.

has_known_part(Key, Origin, Tag) :- made_of_words(Key, Origin, Tag), !.
has_known_part(Key, Origin, _) :-                       % the same, with a postposition swallowed
    sub_atom(Key, 0, Length, 1, Shorter),
    Length > 2,
    sub_atom(Key, Length, 1, 0, Last),
    (   sub_atom(이가은는을를의에와과도만로나들인뿐, _, _, _, Last),
        made_of_words(Shorter, Origin, 'NNG')
    ;   syllable_kind(Last, native, _),                 % 마오리족
        free_word(Last, _, _, _)
    ),
    !.
has_known_part(Key, _, _) :-
    sub_atom(Key, _, 2, 0, End),
    memberchk(End, [에게, 에서, 으로, 부터, 까지, 마다, 처럼, 보다, 하지, 하게, 하고, 세요, 니다]),
    !.
has_known_part(Key, _, _) :-                            % 이주한 could be a name, but is nearly always a verb
    sub_atom(Key, 0, Length, 1, Root), Length > 1,
    sub_atom(Key, Length, 1, 0, Last), sub_atom(한할해함된될돼, _, _, _, Last),
    atom_concat(Root, 하, Stem), predicate_stem(Stem, _, _, _),
    !.
has_known_part(Key, Origin, Tag) :-                     % 몸길이, 재난구조센터
    ( Tag == 'NNG', Origin \== foreign -> true ; atom_length(Key, Length), Length > 4 ),
    nouns_only(Key, Tag, 3),
    !.
has_known_part(Key, _, _) :-                            % 기린과
    atom_concat(Noun, 과, Key), free_word(Noun, 'NNG', _, _), !.
has_known_part(Key, _, _) :-                            % 터키해안, 모로코등
    atom_concat(Name, Noun, Key), free_word(Name, 'NNP', _, _), \+ atom_length(Name, 1),
    (   memberchk(Noun, [등, 측, 씨, 중, 령]) -> true
    ;   free_word(Noun, 'NNG', Cost, _), Cost < 108, \+ atom_length(Noun, 1),
        \+ ( sub_atom(Noun, _, 1, _, Syllable), syllable_kind(Syllable, foreign, _) ),
        sub_atom(Noun, _, 1, 0, Last), \+ coda(Last, '')
    ),
    !.
has_known_part(Key, _, _) :-                            % 콴타스항공, 소방헬기
    atom_concat(First, Second, Key),
    atom_length(First, A), A > 1,
    atom_length(Second, B), B > 1,
    ( Part = Second ; Part = First ),
    free_word(Part, 'NNG', _, _),
    sino_korean(Part),
    !.

nouns_only('', _, _) :- !.
nouns_only(Key, Tag, Room) :-
    Room > 0, Left is Room - 1,
    atom_concat(First, Rest, Key), free_word(First, 'NNG', _, _),
    ( Tag == 'NNG' -> true ; \+ atom_length(First, 1) ), nouns_only(Rest, Tag, Left).

sino_korean(Word) :-
    atom_chars(Word, Syllables),
    \+ ( member(Syllable, Syllables), syllable_kind(Syllable, foreign, _) ),
    (   member(Syllable, Syllables), syllable_kind(Syllable, native, _) -> true
    ;   member(Syllable, Syllables), coda(Syllable, ㅇ)
    ).

%   A compound of known words is better translated by its parts. One syllable of a foreign word or
%   of a name proves nothing, though, unless it is a suffix on a known name (베이징시).
made_of_words(Key, Origin, Tag) :-
    atom_concat(First, Second, Key),
    free_word(First, FirstTag, _, _),
    free_word(Second, SecondTag, _, _),
    memberchk(FirstTag, ['NNG', 'NNP', 'XPN']),
    memberchk(SecondTag, ['NNG', 'NNP', 'XSN']),
    (   atom_length(First, 1) -> Origin \== foreign, Tag == 'NNG', FirstTag == 'XPN'
    ;   \+ atom_length(Second, 1) -> ( Origin \== foreign ; \+ atom_length(Key, 4) ; Tag == 'NNG' )
    ;   FirstTag == 'NNP', SecondTag == 'XSN' -> ( Origin \== foreign ; \+ atom_length(First, 2) )
    ;   Origin \== foreign, ( Tag == 'NNG' ; Origin \== either )
    ),
    !.

noun_guess(none, Start-End, _, Cost, Tag, Cost) :-
    (   End - Start > 2 -> Tag = 'NNP' ; Tag = 'NNG' ).
noun_guess(vote(Tokens, _), Start-End, Key, Own, Tag, Cost) :-
    (   memberchk(token(Start, End, [_-Voted]), Tokens),
        guessed_tag(Voted, Tag0),
        \+ free_word(Key, _, _, _)
    ->  Tag = Tag0,
        ( Tag == 'MAG' -> Cost = 185 ; Cost is min(Own, 140 + 4 * (End - Start)) )
    ;   nouns_between(Tokens, Start, End)
    ->  Tag = 'NNP', Cost = Own
    ;   member(token(Before, After, Morphemes), Tokens), Before < End, After >= End,
        last(Morphemes, _-Last), sub_atom(Last, 0, 1, _, Kind), memberchk(Kind, ['E', 'J'])
    ->  Tag = 'NNP', Cost is Own + 55
    ;   Tag = 'NNP', Cost is Own + 30
    ).

guessed_tag('NNG', 'NNG').
guessed_tag('NNP', 'NNP').
guessed_tag('XR', 'NNG').
guessed_tag('MAG', 'MAG').

nouns_between(_, End, End) :- !.
nouns_between(Tokens, Start, End) :-
    memberchk(token(Start, Next, [_-Tag]), Tokens),
    Next =< End,
    memberchk(Tag, ['NNG', 'NNP', 'NNB', 'NR', 'NP', 'IC', 'XSN', 'MAG', 'MM']),
    nouns_between(Tokens, Next, End).

stem_guess(vote(_, Morphemes), _, Key, _, Tag, 175) :-
    memberchk(Key-Tag, Morphemes),
    memberchk(Tag, ['VV', 'VA']).
stem_guess(none, 0, Key, Class, 'VV', Cost) :-
    memberchk(Class, [any, regular]),
    atom_chars(Key, Syllables),
    last(Syllables, Last),
    \+ coda(Last, ㅆ),
    length(Syllables, Length),
    Cost is 125 + 45 * Length.

namespace MsaTools.Text.Templates;

/// <summary>Weighs whether a place holds a value, from what stands there in messages that agree in all else.</summary>
/// <remarks>
/// The scale is in bits: each doubling of the number of different fillers adds one. Names are many and seldom recur,
/// while states are few and recur often.
/// </remarks>
internal sealed class ValueEvidence
{
    /// <summary>Four different words are enough by themselves.</summary>
    public const double Enough = 2;

    private const double OfValueThere = 1.5;
    private const double OfLabel = 1.5;
    private const double OfSureLabel = 0.5;
    private const double OfQuotes = 1;
    private const double OfFirstPlace = -0.7;
    private const double OfRecurrence = -1;
    private const double OfKnownName = 1;
    private const double OfCapitals = -1;
    private const double OfFurtherWord = -1;
    private const double OfValueBeside = -1.25;

    /// <summary>Fillers are rare with at most so many lines each on average, and recur with at least so many.</summary>
    private const int RareLines = 2;
    private const int RecurringLines = 8;

    /// <summary>A phrase counts as this much of a filler, as different messages start and end alike too.</summary>
    private const double OfPhrase = 0.25;

    /// <summary>Among so many fillers, one that looks like a participle or a state is just another name.</summary>
    private const int Crowd = 12;

    /// <summary>A word that so many phrases share is no part of a value.</summary>
    private const int SharedByPhrases = 3;

    private readonly HashSet<int> _names;
    private readonly HashSet<int> _sharedWords;
    private readonly double _ofPlace;
    private readonly bool _isCrowded;
    private readonly bool _capitalsAreOdd;

    /// <summary>Whether some lines have no word in the place.</summary>
    private readonly bool _isOptional;

    /// <summary>
    /// The one word that was seen just once, where all others recur. It is the line that is looked for.
    /// </summary>
    private readonly int? _oddWord;

    /// <param name="fillers">What stands in the place, each different one once, and in how many lines.</param>
    /// <param name="names">Words that were found to be values elsewhere.</param>
    public ValueEvidence(List<(ArraySegment<Symbol> Filler, long Lines)> fillers, HashSet<int> names)
    {
        _sharedWords =
        [
            .. fillers
                .Where(own => IsPhrase(own.Filler))
                .SelectMany(own => own.Filler.Where(symbol => !symbol.Has(Cues.LikeName | Cues.Quoted | Cues.Cell)))
                .GroupBy(symbol => symbol.Word)
                .Where(same => same.Key != Symbol.Values && same.Count() >= SharedByPhrases)
                .Select(same => same.Key),
        ];
        var open = fillers.FindAll(own => CanVary(own.Filler));
        var worded = open.FindAll(own => own.Filler.Any(symbol => !symbol.IsValue));
        var phrases = worded.FindAll(own => FurtherWords(own.Filler) > 0);
        double variety = open.Count - ((1 - OfPhrase) * phrases.Count);
        bool hasValue = open.Exists(own => own.Filler is [{ IsValue: true }]);
        long lines = worded.Sum(own => own.Lines);
        bool recur = worded.Count > 1 && lines >= RecurringLines * worded.Count;
        _names = names;
        _isCrowded = open.Count - phrases.Count >= Crowd;
        _capitalsAreOdd = 2 * worded.Count(own => IsShouted(own.Filler)) < worded.Count;
        _isOptional = hasValue || fillers.Exists(own => own.Filler.Count == 0);
        bool isClosedSet = !hasValue && !_isCrowded && lines > 2 * RareLines * worded.Count;
        _oddWord = isClosedSet && worded.FindAll(own => own.Lines == 1) is [([var odd], _)] ? odd.Word : null;
        _ofPlace =
            PortableMath.Log2(Math.Max(variety, OfPhrase)) + (hasValue ? OfValueThere : 0) + (recur ? OfRecurrence : 0);
    }

    /// <summary>Whether a word has the look or the neighbours of a value.</summary>
    public static bool IsSuspect(Symbol symbol) =>
        symbol.Has(Cues.AfterLabel | Cues.LikeName | Cues.Cell) || (symbol.Has(Cues.Opens) && symbol.Has(Cues.Quoted));

    /// <summary>The evidence that one filler is a value.</summary>
    public double Of(ArraySegment<Symbol> filler)
    {
        var words = filler.Where(symbol => !symbol.IsValue).ToList();
        if (words.Count == 0)
        {
            return double.PositiveInfinity;
        }
        var first = words[0];
        if (_isOptional && (IsAside(words) || IsSuffixOfValue(filler)))
        {
            return Enough + OfValueThere;
        }
        bool isOdd = (_capitalsAreOdd && IsShouted(filler)) || (first.Word == _oddWord && !first.Has(Cues.LikeName));
        bool isOneOfCrowd =
            _isCrowded
            && words.Count == 1
            && (!first.Has(Cues.Fixed) || (first.Has(Cues.State) && first.Has(Cues.AfterSureLabel)));
        if (!(CanVary(filler) || isOneOfCrowd) || (isOdd && !first.Has(Cues.AfterLabel | Cues.Cell)))
        {
            return double.NegativeInfinity;
        }
        bool isQuoted = first.Has(Cues.Opens) && first.Has(Cues.Quoted);
        return _ofPlace
            + (first.Has(Cues.AfterLabel | Cues.Cell) ? OfLabel : 0)
            + (first.Has(Cues.AfterSureLabel) ? OfSureLabel : 0)
            + (isQuoted ? OfQuotes : 0)
            + (first.Has(Cues.First) ? OfFirstPlace : 0)
            + (words.TrueForAll(word => _names.Contains(word.Word)) ? OfKnownName : 0)
            + (FurtherWords(filler) * OfFurtherWord)
            + (first.Has(Cues.Capitals) && !first.Has(Cues.AfterLabel) ? OfCapitals : 0)
            + (words.Count < filler.Count && !first.Has(Cues.Joined) ? OfValueBeside : 0);
    }

    private bool CanVary(ArraySegment<Symbol> filler) =>
        filler.All(symbol => !symbol.Has(Cues.Fixed) && (!symbol.Has(Cues.Grammar) || IsNamed(filler)))
        && !(IsPhrase(filler) && filler.Any(symbol => _sharedWords.Contains(symbol.Word)));

    private static bool IsPhrase(ArraySegment<Symbol> filler) => filler.Count(symbol => !symbol.IsValue) > 1;

    /// <summary>Whether it is a remark in brackets, without a state or a key.</summary>
    private static bool IsAside(List<Symbol> words) =>
        words.TrueForAll(word => word.Has(Cues.Bracketed) && !word.Has(Cues.Fixed));

    /// <summary>Whether it is a word that a colon joins to a value, as "all" in libc6:all.</summary>
    private static bool IsSuffixOfValue(ArraySegment<Symbol> filler) =>
        filler is [{ IsValue: true }, var word, ..] and ([_, _] or [_, _, { IsValue: true }])
        && word.Has(Cues.Joined)
        && !word.Has(Cues.Fixed);

    private static bool IsNamed(ArraySegment<Symbol> filler) => filler[0].Has(Cues.AfterLabel) && filler.Count == 1;

    private static bool IsShouted(ArraySegment<Symbol> filler) => filler.Any(symbol => symbol.Has(Cues.Capitals));

    /// <summary>The words after the first that do not look like more of one name.</summary>
    private static int FurtherWords(ArraySegment<Symbol> filler) =>
        filler
            .Where(symbol => !symbol.IsValue)
            .Skip(1)
            .Count(word => !word.Has(Cues.LikeName | Cues.Quoted | Cues.Cell | Cues.Joined));
}

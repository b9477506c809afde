namespace MsaTools.Text.Matching;

/// <summary>The texts of a list that are not blank, each once, in the order of their first place.</summary>
internal sealed class DistinctTexts
{
    public const int None = -1;

    private readonly List<int> _firstPlaces = [];
    private readonly int[] _nextPlaces;

    [MethodImpl(Jit.Hot)]
    public DistinctTexts(IReadOnlyList<string> texts)
    {
        var numbers = new Dictionary<string, int>(texts.Count, StringComparer.Ordinal);
        var lastPlaces = new List<int>();
        NumberOf = new int[texts.Count];
        _nextPlaces = new int[texts.Count];
        for (int place = 0; place < texts.Count; place++)
        {
            string text = texts[place];
            _nextPlaces[place] = None;
            if (IsBlank(text))
            {
                NumberOf[place] = None;
            }
            else if (numbers.TryAdd(text, Texts.Count))
            {
                NumberOf[place] = Texts.Count;
                Texts.Add(text);
                Copies.Add(1);
                _firstPlaces.Add(place);
                lastPlaces.Add(place);
            }
            else
            {
                int number = NumberOf[place] = numbers[text];
                Copies[number]++;
                _nextPlaces[lastPlaces[number]] = place;
                lastPlaces[number] = place;
            }
        }
    }

    public List<string> Texts { get; } = [];

    /// <summary>How many places have each.</summary>
    public List<int> Copies { get; } = [];

    /// <summary>The number of the text at each place; <see cref="None"/> for a blank.</summary>
    public int[] NumberOf { get; }

    public IEnumerable<int> PlacesOf(int number)
    {
        for (int place = _firstPlaces[number]; place != None; place = _nextPlaces[place])
        {
            yield return place;
        }
    }

    [MethodImpl(Jit.Inline)]
    private static bool IsBlank(string text)
    {
        foreach (char symbol in text)
        {
            if (!char.IsWhiteSpace(symbol) && symbol != Lexicon.ColumnBreak)
            {
                return false;
            }
        }
        return true;
    }
}

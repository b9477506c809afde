using MsaTools.Model.Tokens;

namespace MsaTools.Text.Templates;

/// <summary>Tells the first line of a record from those that continue it, such as a stack trace.</summary>
/// <remarks>
/// Once a line has begun with a time stamp or a level, records begin so. In a log without either, indented lines and
/// the fixed phrases of stack traces continue a record.
/// </remarks>
internal sealed class RecordStarts
{
    /// <summary>A header has its time or its level within so many characters and words.</summary>
    private const int HeadLength = 64;
    private const int HeadWords = 4;

    private static readonly string[] TracePhrases =
    [
        "Caused by:",
        "Traceback (",
        "During handling of",
        "--- End of",
        "at ",
    ];

    private readonly List<Token> _tokens = [];
    private bool _hasRecord;
    private bool _hasHeaders;
    private bool _wasIndented;
    private bool _isCMTrace;

    public void Reset() => _hasRecord = _hasHeaders = _wasIndented = _isCMTrace = false;

    public bool Continues(ReadOnlySpan<char> line)
    {
        bool isIndented = line.IsEmpty || char.IsWhiteSpace(line[0]);
        bool hasHeader = !isIndented && HasHeader(line[..Math.Min(line.Length, HeadLength)]);
        bool continues = _hasRecord && !hasHeader && (_hasHeaders || isIndented || IsOfTrace(line));
        _hasRecord |= !line.IsWhiteSpace();
        _hasHeaders |= hasHeader;
        _wasIndented = isIndented;
        return continues || !_hasRecord;
    }

    private bool HasHeader(ReadOnlySpan<char> head)
    {
        Tokenizer.Split(head, _tokens);
        _isCMTrace |= head.StartsWith(HeaderFields.CMTraceOpening);
        if (_isCMTrace)
        {
            return head.StartsWith(HeaderFields.CMTraceOpening);
        }
        int words = 0;
        foreach (var token in _tokens)
        {
            bool isLevel = words == 0 && LogWords.Levels.Contains(token.In(head)) && char.IsUpper(head[token.End - 1]);
            if (token.Kind == TokenKind.Time || isLevel || head is ['{', '"', ..])
            {
                return true;
            }
            if (token.Kind == TokenKind.Word && (++words >= HeadWords || IsException(token.In(head))))
            {
                break;
            }
        }
        return false;
    }

    private static bool IsException(ReadOnlySpan<char> word) =>
        word.EndsWith("Exception") || word is [_, .., 'E', 'r', 'r', 'o', 'r'];

    private bool IsOfTrace(ReadOnlySpan<char> line)
    {
        foreach (string phrase in TracePhrases)
        {
            if (line.StartsWith(phrase))
            {
                return true;
            }
        }
        return _tokens.Count > 0
            && IsException(_tokens[0].In(line))
            && (_wasIndented || line[.._tokens[0].End].Contains('.'));
    }
}

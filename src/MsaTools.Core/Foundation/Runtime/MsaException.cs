namespace MsaTools;

/// <summary>Why an operation was refused. The names are the error ids that scripts see.</summary>
public enum MsaError
{
    NoSequences,
    InvalidInput,
    WrongSequenceCount,
    UnequalRowLengths,
    PathGivenAsSequence,
    UnknownSymbol,
    MixedAlphabets,
    NameNotFound,
    AmbiguousName,
    InvalidArgument,
    InvalidScoring,
    NegativePenalty,
    UnknownMatrix,
    MalformedMatrix,
    InvalidWeight,
    SimilarityRequired,
    FileNotFound,
    FileExists,
    FileAccess,
    BinaryFile,
    CorruptGzip,
    UnknownFormat,
    ParseError,
    UnwritableText,
    LimitExceeded,
    JobTooLarge,
    UpperBoundNotMet,
    NotProvenOptimal,
    SequenceMismatch,
    InvalidTree,
    TreeMismatch,
}

/// <summary>A refusal whose message names the cause and says what to do next.</summary>
public sealed class MsaException(MsaError error, string message, object? target = null) : Exception(message)
{
    public MsaError Error { get; } = error;

    /// <summary>The file, name or value at fault, where there is one.</summary>
    public object? Target { get; } = target;
}

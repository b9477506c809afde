namespace MsaTools.IO.Formats;

/// <summary>The draft of a file, whose failures name that file. It has no buffer, so each comes from a write.</summary>
internal sealed class DraftStream : FileStream
{
    private readonly string _target;

    private DraftStream(string draft, FileMode mode, string target)
        : base(draft, mode, FileAccess.Write, FileShare.None, bufferSize: 0) => _target = target;

    public static DraftStream Open(string draft, FileMode mode, string target)
    {
        try
        {
            return new DraftStream(draft, mode, target);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Failure(error, draft, target);
        }
    }

    public override void Write(byte[] buffer, int offset, int count)
    {
        try
        {
            base.Write(buffer, offset, count);
        }
        catch (IOException error)
        {
            throw Failure(error, Name, _target);
        }
    }

    /// <summary>It stays of its kind, which programs may be catching.</summary>
    private static Exception Failure(Exception error, string draft, string target)
    {
        string reason = error
            .Message.Replace($" : '{draft}'", "", StringComparison.Ordinal)
            .Replace(draft, target, StringComparison.Ordinal);
        string message = $"{target} cannot be written, and is left as it was: {reason}";
        return error is IOException
            ? new IOException(message, error.HResult)
            : new UnauthorizedAccessException(message);
    }
}

"""One user's jobs go to Pulsar, so that one server can test both ways to run."""


def by_user(user_email: str) -> str:
    return "pulsar" if user_email.startswith("pulsar@") else "local"

"""The user's name says where jobs go, so that one server can test every way to run them."""


def by_user(user_email: str) -> str:
    name = user_email.partition("@")[0]
    return name if name in ("pulsar", "slurm") else "local"
